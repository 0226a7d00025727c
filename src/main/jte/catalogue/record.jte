@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.catalogue.RecordView
@param Page page
@param RecordView view
@param String schemaOrg = ""
@param Boolean hasEad = false
@param String contact = ""
!{RecordView.Head head = view.head();}
@template.layout.visitor(page = page, title = page.t(head.title()), styles = List.of("catalogue.css"), head = @`
    <meta name="description" content="${head.scope().isEmpty() ? (page.t(head.kind()) + " " + page.t(head.summary())).strip() : head.scope().getFirst()}">
    @template.catalogue.linkedData(iri = view.iri(), path = view.path(), jsonLd = view.jsonLd())
    @if(!schemaOrg.isEmpty())
        <script type="application/ld+json" id="schema-org">$unsafe{schemaOrg}</script>
    @endif
`, content = @`
    @template.fragment.heading(title = page.t(head.title()), above = page.t(head.kind()), lede = page.t(head.summary()))
    <div class="with-aside">
        @template.catalogue.description(page = page, view = view, preview = false)
        <aside class="beside">
            <section class="card">
                <h2>${page.t("catalogue.record.cite")}</h2>
                <p id="citation"><cite>${page.t(head.title())}</cite>. ${page.t(head.kind())}. ${head.repository().isEmpty() ? page.archiveName() : head.repository()}.<br> @template.catalogue.address(text = view.iri())</p>
                <p class="hint">${page.t("catalogue.record.permanent")}</p>
                @template.catalogue.contact(page = page, contact = contact)
            </section>
            <section class="card no-print">
                <h2>${page.t("catalogue.record.reuse")}</h2>
                <p>@template.catalogue.formats(path = view.path(), query = page.user().isPresent() ? "?view=public" : "")@if(hasEad) <span class="formats"><a href="${view.path()}.ead.xml">EAD</a></span>@endif</p>
                <dl>
                    @if(view.licence().isPresent())
                        <dt>${page.t("catalogue.record.licence")}</dt>
                        <dd>@template.catalogue.licence(licence = view.licence().get())</dd>
                    @endif
                    <dt>${page.t("catalogue.record.whole")}</dt>
                    <dd><a href="/void">${page.t("catalogue.data.title")}</a></dd>
                </dl>
            </section>
        </aside>
    </div>
`)
