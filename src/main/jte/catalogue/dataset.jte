@import java.util.List
@import org.accessio.catalogue.Catalogue
@import org.accessio.catalogue.DatasetDescription
@import org.accessio.catalogue.Dump
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@param Page page
@param Catalogue catalogue
@param DatasetDescription description
@param String base
@param String jsonLd
@template.layout.visitor(page = page, title = page.t("catalogue.data.title"), styles = List.of("catalogue.css"), head = @`
    @template.catalogue.linkedData(iri = base + DatasetDescription.PATH, path = DatasetDescription.PATH, jsonLd = jsonLd)
`, content = @`
    @template.fragment.heading(title = page.t("catalogue.data.title"), above = page.t(catalogue.title()), lede = page.t("catalogue.data.description"))
    <div class="with-aside">
        <section class="card">
            <h2>${page.t("catalogue.data.ways")}</h2>
            <dl class="facts">
                <dt>${page.t("catalogue.data.dump")}</dt>
                <dd><a href="${Dump.PATH}">${Dump.PATH.substring(1)}</a> <span class="detail">${page.t("catalogue.data.dumpHint")}</span></dd>
                <dt>${page.t("catalogue.data.endpoint")}</dt>
                <dd>${base}/sparql <a class="detail" href="/query">${page.t("catalogue.data.query")}</a></dd>
                <dt>${page.t("catalogue.data.vocabularies")}</dt>
                <dd><a href="/ontology">CAAIS, Accessio, RiC-O</a></dd>
                <dt>${page.t("catalogue.data.void")}</dt>
                <dd>@template.catalogue.formats(path = DatasetDescription.PATH)</dd>
                <dt>${page.t("catalogue.licence")}</dt>
                @if(catalogue.licence().isPresent())
                    <dd><a rel="license" href="${catalogue.licence().get()}">${catalogue.licence().get()}</a></dd>
                @else
                    <dd>${page.t("catalogue.data.noLicence")}</dd>
                @endif
            </dl>
        </section>
        <section class="card">
            <h2>${page.t("catalogue.data.counts")}</h2>
            <dl class="counts">
                @for(RecordType type : Catalogue.TYPES)
                    <dt>${page.t(type.pluralLabel())}</dt>
                    <dd>${page.number(description.count(type))}</dd>
                @endfor
            </dl>
        </section>
    </div>
`)
