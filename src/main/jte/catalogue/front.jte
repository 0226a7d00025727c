@import java.util.List
@import org.accessio.catalogue.Dump
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.catalogue.Listing
@param Page page
@param Listing listing
@param String contact
@param org.accessio.search.Finder finder
@param org.accessio.search.Selection selection
@template.layout.visitor(page = page, title = listing.words().isEmpty() ? page.t("catalogue.title") : listing.words() + " · " + page.t("catalogue.title"), styles = List.of("catalogue.css"), head = @`
    <meta name="description" content="${page.t("catalogue.find.lede")}">
`, content = @`
    <div class="welcome">
        @template.fragment.heading(title = page.t("catalogue.title"), lede = page.t("catalogue.find.lede"))
        <search class="no-print">
            <form class="find" action="/">
                <label class="visually-hidden" for="q">${page.t("catalogue.find.label")}</label>
                <input id="q" type="search" name="q" value="${listing.words()}" placeholder="${page.t("catalogue.find.placeholder")}" maxlength="1000">
                <button type="submit">${page.t("catalogue.find.button")}</button>
            </form>
        </search>
    </div>
    <div class="with-aside">
        <div>
            @if(listing.pagination().total() > 0 || listing.types().size() > 1)
                <nav class="tabs" aria-label="${page.t("catalogue.find.kinds")}">
                    @for(Listing.Choice type : listing.types())
                        <a href="${type.address()}" aria-current="${type.current() ? "true" : null}">${page.t(type.label())} <span class="muted">${page.number(type.count())}</span></a>
                    @endfor
                </nav>
            @endif
            <div class="list-state no-print">
                <p>
                    @for(Listing.Filter filter : listing.filters())
                        @for(Listing.Choice choice : filter.choices())
                            @if(choice.current())
                                <a class="chosen" href="${choice.address()}"><span class="visually-hidden">${page.t("catalogue.find.remove")} </span>${page.t(choice.label())} <span aria-hidden="true">×</span></a>
                            @endif
                        @endfor
                    @endfor
                    @if(!listing.filters().isEmpty())
                        <a class="to-filters" href="#filters">${page.t("catalogue.find.filters")}</a>
                    @endif
                </p>
                @if(listing.pagination().total() > 1)
                    <p>
                        <span class="muted">${page.t("catalogue.find.order")}</span>
                        @for(Listing.Choice order : listing.orders())
                            <a href="${order.address()}" rel="nofollow" aria-current="${order.current() ? "true" : null}">${page.t(order.label())}</a>
                        @endfor
                    </p>
                @endif
            </div>
            @if(listing.pagination().total() == 0 && listing.narrowed())
                <p class="empty">${page.t("catalogue.find.nothing")} <a href="/">${page.t("catalogue.find.again")}</a></p>
                @for(String other : finder.nearMatch(selection).stream().toList())
                    <p><a id="near" href="/?${org.accessio.web.Addresses.query(selection.matching(other).parameters())}">${page.t("search.near", other)}</a></p>
                @endfor
            @elseif(listing.pagination().total() == 0)
                <p class="empty">${page.t("catalogue.find.empty")}</p>
            @elseif(!listing.items().isEmpty())
                <ul class="card results" aria-label="${page.count("catalogue.find.count", listing.pagination().total())}">
                    @for(Listing.Item item : listing.items())
                        <li>
                            <a href="${item.path()}${page.user().isPresent() ? "?view=public" : ""}">${page.t(item.title())}</a>
                            @if(!item.context().isEmpty())
                                <p class="context">${page.t(item.context())}</p>
                            @endif
                            @if(!item.excerpt().isEmpty())
                                <p>${item.excerpt()}</p>
                            @endif
                            @template.search.excerpt(page = page, excerpt = org.accessio.register.RecordId.ofPath(item.path().substring(1)).flatMap(id -> finder.excerpt(id, selection)))
                            <p class="detail">
                                <span class="tag ${item.type() == RecordType.DEACCESSION ? "warning" : item.type() == RecordType.ACCESSION ? "" : "info"}">${page.t(item.type().label())}</span>
                                @for(String part : page.t(item.details()).split("(?<= ·) "))
                                    <span>${part}</span>
                                @endfor
                            </p>
                        </li>
                    @endfor
                </ul>
            @endif
            @template.fragment.pagination(page = page, pagination = listing.pagination())
        </div>
        <aside class="beside no-print">
            @if(!listing.filters().isEmpty())
                <section class="card" id="filters">
                    <h2>${page.t("catalogue.find.filters")}</h2>
                    @for(Listing.Filter filter : listing.filters())
                        <h3>${page.t(filter.label())}</h3>
                        <ul class="filter by-${filter.key()}">
                            @for(Listing.Choice choice : filter.choices())
                                <li><a href="${choice.address()}" rel="nofollow" aria-current="${choice.current() ? "true" : null}"><span>${page.t(choice.label())}</span> <span class="muted">${page.number(choice.count())}</span></a></li>
                            @endfor
                        </ul>
                    @endfor
                </section>
            @endif
            <section class="card">
                <h2>${page.t("catalogue.find.researchers")}</h2>
                <p class="hint">${page.t("catalogue.find.data")}</p>
                <ul class="related">
                    <li><a href="/query">${page.t("catalogue.data.query")}</a></li>
                    <li><a href="${Dump.PATH}">${page.t("catalogue.data.dump")}</a></li>
                    <li><a href="/void">${page.t("catalogue.data.title")}</a></li>
                </ul>
                @template.catalogue.contact(page = page, contact = contact)
            </section>
        </aside>
    </div>
`)
