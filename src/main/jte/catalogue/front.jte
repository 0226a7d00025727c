@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.catalogue.Listing
@param Page page
@param Listing listing
@template.layout.visitor(page = page, title = page.t("catalogue.title"), styles = List.of("catalogue.css"), content = @`
    @template.fragment.heading(title = page.t("catalogue.title"), lede = page.t("catalogue.find.lede"))
    <form class="find no-print" action="/" role="search">
        <label class="visually-hidden" for="q">${page.t("catalogue.find.label")}</label>
        <input id="q" type="search" name="q" value="${listing.words()}" placeholder="${page.t("catalogue.find.placeholder")}" maxlength="1000">
        <button type="submit">${page.t("catalogue.find.button")}</button>
    </form>
    <nav class="tabs" aria-label="${page.t("catalogue.find.kinds")}">
        @for(Listing.Tab tab : listing.tabs())
            <a href="${tab.address()}" aria-current="${tab.current() ? "true" : null}">${page.t(tab.label())} <span class="muted">${page.number(tab.count())}</span></a>
        @endfor
    </nav>
    @if(listing.pagination().total() == 0)
        <p class="empty">${listing.words().isEmpty() ? page.t("catalogue.find.empty") : page.t("catalogue.find.nothing")}</p>
    @elseif(!listing.items().isEmpty())
        <div class="card">
            <ul class="results" aria-label="${page.count("catalogue.find.count", listing.pagination().total())}">
                @for(Listing.Item item : listing.items())
                    <li>
                        <a href="${item.path()}${page.user().isPresent() ? "?view=public" : ""}">${page.t(item.title())}</a>
                        <p class="detail">${page.t(item.details())}${item.creators().isEmpty() ? "" : " · " + item.creators()}</p>
                        @if(!item.excerpt().isEmpty())
                            <p>${item.excerpt()}</p>
                        @endif
                    </li>
                @endfor
            </ul>
        </div>
    @endif
    @template.fragment.pagination(page = page, pagination = listing.pagination())
    <p class="no-print"><a href="/void">${page.t("catalogue.find.data")}</a></p>
`)
