@import java.util.List
@import org.accessio.catalogue.Prefixes
@import org.accessio.web.Page
@import org.accessio.web.catalogue.OntologyGuide
@param Page page
@param OntologyGuide guide
@param List<String> parts
@template.layout.visitor(page = page, title = page.t("catalogue.ontology.title"), styles = List.of("catalogue.css"), content = @`
    @template.fragment.heading(title = page.t("catalogue.ontology.title"), lede = page.t("catalogue.ontology.lede"))
    <nav class="tabs" aria-label="${page.t("catalogue.ontology.contents")}">
        @for(OntologyGuide.Table table : guide.tables())
            <a href="#${table.item().localName()}">${page.t(table.item().label())}</a>
        @endfor
        <a href="#properties">${page.t("catalogue.ontology.others")}</a>
        <a href="#terms">${page.t("catalogue.ontology.terms")}</a>
        <a href="#files">${page.t("catalogue.ontology.files")}</a>
    </nav>
    @template.catalogue.diagram(page = page, diagram = guide.diagram())
    <p class="prose">${page.t("catalogue.ontology.entries")}</p>
    <div class="guide">
        @for(OntologyGuide.Table table : guide.tables())
            @template.catalogue.elements(page = page, table = table)
        @endfor
        <h2 id="properties">${page.t("catalogue.ontology.others")}</h2>
        @template.fragment.table(label = page.t("catalogue.ontology.others"), content = @`
            <thead>
                <tr>
                    <th scope="col" class="for-name">${page.t("catalogue.ontology.property")}</th>
                    <th scope="col">${page.t("catalogue.ontology.meaning")}</th>
                    <th scope="col" class="for-name">RiC-O</th>
                </tr>
            </thead>
            <tbody>
                @for(OntologyGuide.Item item : guide.otherProperties())
                    <tr id="${item.localName()}">
                        <th scope="row" class="name">${item.name()}</th>
                        <td>${page.t(item.help())}</td>
                        <td class="name">${String.join(" ", item.inRico())}</td>
                    </tr>
                @endfor
            </tbody>
        `)
    </div>
    <h2 id="terms">${page.t("catalogue.ontology.terms")}</h2>
    <p class="hint">${page.t("catalogue.ontology.termsHint")}</p>
    <div class="term-lists">
        @for(OntologyGuide.Vocabulary list : guide.vocabularies())
            <section class="card">
                <h3>${page.t(list.item().label())}</h3>
                <ul class="related">
                    @for(OntologyGuide.Item term : list.terms())
                        <li>${page.t(term.label())} <span class="name muted">${term.name()}</span></li>
                    @endfor
                </ul>
            </section>
        @endfor
    </div>
    <h2 id="files">${page.t("catalogue.ontology.files")}</h2>
    <p class="hint">${page.t("catalogue.ontology.filesHint")}</p>
    <div class="columns">
        <dl class="card facts">
            <dt>${page.t("catalogue.ontology.whole")}</dt>
            <dd>@template.catalogue.formats(path = "/ontology")</dd>
            @for(String part : parts)
                <dt>${part}</dt>
                <dd>@template.catalogue.formats(path = "/ontology/" + part)</dd>
            @endfor
        </dl>
        <dl class="card facts">
            @for(String prefix : List.of("caais", "acc", "term", "shape", "rico"))
                <dt>${prefix}:</dt>
                <dd>${Prefixes.ALL.getNsPrefixURI(prefix)}</dd>
            @endfor
        </dl>
    </div>
`)
