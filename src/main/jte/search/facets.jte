@import java.util.List
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.search.Choice
@import org.accessio.web.search.FacetPanel
@import org.accessio.web.search.ListAddress
@param Page page
@param List<FacetPanel> panels
@param RecordType type
<aside class="facets no-print" id="facets" aria-label="${page.t("search.facets")}">
    @for(FacetPanel panel : panels)
        <section id="${panel.anchor()}">
            <h2>${page.t(panel.facet().label())}</h2>
            <ul>
                @for(Choice choice : panel.choices())
                    <li><a href="${choice.link()}" aria-current="${choice.chosen() ? "true" : null}"><span>${page.t(choice.label())}</span> <span class="count">${page.number(choice.count())}</span></a></li>
                @endfor
            </ul>
            @if(panel.isFolded())
                <a href="${panel.linkToAll()}">${page.t("search.showAll", page.number(panel.total()))}</a>
            @endif
        </section>
    @endfor
    <section>
        <h2>${page.t("search.otherLists")}</h2>
        @for(RecordType other : List.of(RecordType.RESOURCE, RecordType.COMPONENT, RecordType.DIGITAL_OBJECT, RecordType.DEACCESSION))
            @if(other != type)
                <a href="${ListAddress.path(other)}">${page.t(other.pluralLabel())}</a>
            @endif
        @endfor
        <a href="/staff/shelves">${page.t("shelf.title")}</a>
        @if(page.mayOpen("/staff/deleted"))
            <a href="/staff/deleted">${page.t("history.deleted")}</a>
        @endif
    </section>
</aside>
