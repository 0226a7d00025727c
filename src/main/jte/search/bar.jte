@import java.util.List
@import org.accessio.search.Order
@import org.accessio.search.Selection
@import org.accessio.web.Page
@import org.accessio.web.search.Choice
@import org.accessio.web.search.FacetPanel
@import org.accessio.web.search.ListAddress
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
@param List<FacetPanel> panels
!{ListAddress address = list.address();}
!{Selection selection = address.selection();}
!{long total = list.pagination().total();}
!{long before = (list.pagination().number() - 1L) * list.pagination().size();}
<div class="list-bar">
    <form class="no-print" action="${address.path()}" method="get" aria-label="${page.t("search.within")}">
        <input type="search" id="within" name="q" value="${selection.words()}" aria-label="${page.t("search.within")}" placeholder="${page.t("search.within")}">
        @for(var parameter : address.parameters().entrySet())
            @for(String value : parameter.getValue())
                @if(!parameter.getKey().equals(Selection.WORDS))
                    <input type="hidden" name="${parameter.getKey()}" value="${value}">
                @endif
            @endfor
        @endfor
        <button class="secondary" type="submit">${page.t("search.find")}</button>
    </form>
    @if(!selection.words().isEmpty())
        <a class="chip" href="${address.linkTo(selection.matching(""))}"><span class="visually-hidden">${page.t("search.remove")} </span>${page.t("search.quoted", selection.words())}</a>
    @endif
    @for(FacetPanel panel : panels)
        @for(Choice choice : panel.choices())
            @if(choice.chosen())
                <a class="chip" href="${choice.link()}"><span class="visually-hidden">${page.t("search.remove")} </span>${page.t("search.chosen", panel.facet().label(), choice.label())}</a>
            @endif
        @endfor
    @endfor
    @if(!panels.isEmpty())
        <a class="to-facets no-print" href="#facets">${page.t("search.facets")}</a>
    @endif
    <p class="total muted">
        @if(!selection.words().isEmpty() && selection.order() != Order.RELEVANCE)
            <a class="no-print" href="${address.linkTo(selection.sortedBy(Order.RELEVANCE, false))}">${page.t("search.bestFirst")}</a>
        @endif
        <span id="total">${list.pagination().last() == 1 ? page.count("search.records", total) : page.t("search.range", page.number(before + 1), page.number(before + list.hits().size()), page.number(total))}</span>
    </p>
</div>
