@import org.accessio.web.Page
@import org.accessio.web.Pagination
@param Page page
@param Pagination pagination
@if(pagination.last() > 1 || pagination.number() > 1)
    <nav class="pagination" aria-label="${page.t("web.pages.label")}">
        @if(pagination.number() > 1)
            <a rel="prev" href="${page.with("page", String.valueOf(Math.min(pagination.number() - 1, pagination.last())))}">${page.t("web.pages.previous")}</a>
        @endif
        @for(int number : pagination.nearby())
            @if(number > 1 && !pagination.nearby().contains(number - 1))
                <span aria-hidden="true">…</span>
            @endif
            <a href="${page.with("page", String.valueOf(number))}" aria-label="${page.t("web.pages.page", number)}" aria-current="${number == pagination.number() ? "page" : null}">${number}</a>
        @endfor
        @if(pagination.number() < pagination.last())
            <a rel="next" href="${page.with("page", String.valueOf(pagination.number() + 1))}">${page.t("web.pages.next")}</a>
        @endif
    </nav>
@endif
