@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.catalogue.RecordView
@param Page page
@param RecordView view
@template.layout.visitor(page = page, title = page.t(view.title()), styles = List.of("catalogue.css"), head = @`
    @template.catalogue.linkedData(iri = view.iri(), path = view.path(), jsonLd = view.jsonLd())
`, content = @`
    @template.fragment.heading(title = page.t(view.title()), above = page.t(view.kind()))
    <div class="with-aside">
        @template.catalogue.description(page = page, view = view)
        <aside class="card reuse">
            <h2>${page.t("catalogue.record.reuse")}</h2>
            <dl>
                <dt>${page.t("catalogue.record.address")}</dt>
                <dd>${view.iri()}</dd>
                <dt class="no-print">${page.t("catalogue.record.formats")}</dt>
                <dd class="no-print">@template.catalogue.formats(path = view.path(), query = page.user().isPresent() ? "?view=public" : "")</dd>
                @if(view.licence().isPresent())
                    <dt>${page.t("catalogue.licence")}</dt>
                    <dd><a rel="license" href="${view.licence().get()}">${view.licence().get()}</a></dd>
                @endif
            </dl>
        </aside>
    </div>
`)
