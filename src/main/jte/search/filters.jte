@import java.util.List
@import java.util.stream.Stream
@import org.accessio.schema.Element
@import org.accessio.search.Facet
@import org.accessio.web.Page
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
@param List<Element> elements
!{var selection = list.address().selection();}
!{List<Facet> typed = Stream.of(Facet.values()).filter(it -> it.isTyped() && selection.values(it).size() < 2).toList();}
<details class="more-filters no-print">
    <summary>${page.t("search.moreFilters")}</summary>
    <form class="field-row" id="filters" method="get" action="${list.address().path()}">
        @for(var parameter : list.address().parameters().entrySet())
            @if(typed.stream().noneMatch(it -> it.parameter().equals(parameter.getKey())))
                @for(String value : parameter.getValue())
                    <input type="hidden" name="${parameter.getKey()}" value="${value}">
                @endfor
            @endif
        @endfor
        @for(Facet facet : typed)
            !{String value = String.join("", selection.values(facet));}
            <div class="field">
                <label for="filter-${facet.parameter()}">${page.t(facet.label())}</label>
                @if(facet == Facet.MISSING && (value.isEmpty() || elements.stream().anyMatch(it -> it.key().equals(value))))
                    <select id="filter-missing" name="missing">
                        <option value=""></option>
                        @for(Element element : elements)
                            <option value="${element.key()}" selected="${element.key().equals(value)}">${page.t(element.label())}</option>
                        @endfor
                    </select>
                @else
                    <input id="filter-${facet.parameter()}" name="${facet.parameter()}" type="text" value="${value}">
                @endif
            </div>
        @endfor
        <button class="secondary" type="submit">${page.t("search.applyFilters")}</button>
    </form>
</details>
