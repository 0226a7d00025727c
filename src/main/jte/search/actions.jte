@import java.util.List
@import org.accessio.search.Facet
@import org.accessio.web.Page
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
!{String query = list.query();}
@if(page.mayOpen("/staff/export/download"))
    <span class="exports">
        <span class="muted">${page.t("search.export")}</span>
        @for(String format : List.of("csv", "xlsx", "json"))
            <a href="/staff/export/download?format=${format}&${query}">${page.t("search.export." + format)}</a>
        @endfor
        <a href="/staff/export?${query}">${page.t("search.export.more")}</a>
    </span>
@endif
@if(page.mayEdit() && list.onlyType().isPresent())
    <a class="button secondary small" href="/staff/edit?${query}">${page.t("edit.all")}</a>
@endif
@if(page.mayEdit() && list.has(Facet.PRIVATE))
    <a class="button secondary small" href="/staff/publish?${query}">${page.t("search.publish")}</a>
@endif
@if(page.mayEdit() && list.has(Facet.PUBLIC))
    <a class="button secondary small" href="/staff/withdraw?${query}">${page.t("search.withdraw")}</a>
@endif
