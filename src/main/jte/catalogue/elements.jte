@import org.accessio.schema.Element
@import org.accessio.web.Page
@import org.accessio.web.catalogue.OntologyGuide
@param Page page
@param OntologyGuide.Table table
<h2 id="${table.item().localName()}">${page.t(table.item().label())}</h2>
<p class="hint"><code>${table.item().name()}</code> ${page.t(table.item().help())} ${page.t("catalogue.ontology.inRico", String.join(", ", table.item().inRico()))}</p>
@template.fragment.table(label = page.t(table.item().label()), content = @`
    <thead>
        <tr>
            <th scope="col" class="for-number">CAAIS</th>
            <th scope="col">${page.t("catalogue.ontology.element")}</th>
            <th scope="col" class="for-name">${page.t("catalogue.ontology.property")}</th>
            <th scope="col" class="for-rule">${page.t("catalogue.ontology.rule")}</th>
            <th scope="col" class="for-rule">${page.t("catalogue.ontology.published")}</th>
            <th scope="col" class="for-name">RiC-O</th>
        </tr>
    </thead>
    <tbody>
        @for(OntologyGuide.Row row : table.rows())
            <tr id="${row.isFirst() ? row.item().localName() : null}" class="${row.isChild() ? "child" : "parent"}">
                <td>${row.element().number()}</td>
                <th scope="row">${page.t(row.item().label())} <span class="help">${page.t(row.item().help())}</span></th>
                <td class="name">${row.item().name()}</td>
                <td>
                    @if(row.element().is(Element.Trait.MANDATORY))
                        <span class="tag info">${page.t("catalogue.ontology.mandatory")}</span>
                    @endif
                    @if(row.element().repeatable())
                        <span class="tag">${page.t("catalogue.ontology.repeatable")}</span>
                    @endif
                </td>
                <td>${page.t(row.publication())}</td>
                <td class="name">${String.join(" ", row.item().inRico())}</td>
            </tr>
        @endfor
    </tbody>
`)
