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
        <div>
            <section class="card">
                <h2>${page.t("catalogue.data.ways")}</h2>
                <dl class="facts">
                    <dt>${page.t("catalogue.data.dump")}</dt>
                    <dd><a href="${Dump.PATH}">${Dump.PATH.substring(1)}</a> <span class="detail">${page.t("catalogue.data.dumpHint")}</span></dd>
                    <dt>${page.t("catalogue.data.endpoint")}</dt>
                    <dd><span>@template.catalogue.address(text = base + "/sparql")</span> <a class="detail" href="/query">${page.t("catalogue.data.query")}</a></dd>
                    <dt>${page.t("catalogue.data.harvest")}</dt>
                    <dd><span>@template.catalogue.address(text = base + "/oai")</span> <a class="detail" href="/oai?verb=Identify">OAI-PMH</a></dd>
                    <dt>${page.t("catalogue.data.vocabularies")}</dt>
                    <dd><a href="/ontology">CAAIS, Accessio, RiC-O</a></dd>
                    <dt>${page.t("catalogue.data.void")}</dt>
                    <dd>@template.catalogue.formats(path = DatasetDescription.PATH)</dd>
                    <dt>${page.t("catalogue.licence")}</dt>
                    @if(catalogue.licence().isPresent())
                        <dd>@template.catalogue.licence(licence = catalogue.licence().get())</dd>
                    @else
                        <dd>${page.t("catalogue.data.noLicence")}</dd>
                    @endif
                </dl>
            </section>
            @if(description.example().isPresent())
                <section class="card">
                    <h2>${page.t("catalogue.data.one")}</h2>
                    <p>${page.t("catalogue.data.oneHint")}</p>
                    <pre><code>curl -H 'Accept: text/turtle' ${base}/${description.example().get().path()}</code></pre>
                </section>
            @endif
            <section class="card">
                <h2>${page.t("catalogue.data.limits")}</h2>
                <p class="prose">${page.t("catalogue.data.limitsText")}</p>
                @template.catalogue.contact(page = page, contact = catalogue.contact().orElse(""))
            </section>
        </div>
        <section class="card beside">
            <h2>${page.t("catalogue.data.counts")}</h2>
            <dl class="counts">
                @for(RecordType type : Catalogue.TYPES)
                    <dt><a href="/?type=${type.path()}">${page.t(type.pluralLabel())}</a></dt>
                    <dd>${page.number(description.count(type))}</dd>
                @endfor
            </dl>
        </section>
    </div>
`)
