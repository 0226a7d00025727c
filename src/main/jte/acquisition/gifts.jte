@import org.accessio.holding.Holdings
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{var gifts = view.gifts();}
<section class="card" id="gifts">
    <h2>${page.t("gifts.title")}</h2>
    @if(gifts.all().isEmpty())
        <p class="muted">${page.t("record.agent.noAccessions")}</p>
    @else
        @template.fragment.table(label = page.t("gifts.table"), content = @`
            <thead>
                <tr>
                    <th scope="col">${page.t("thanks.gift")}</th>
                    <th scope="col">${page.t("report.column.date")}</th>
                    <th scope="col">${page.t("gifts.role")}</th>
                    <th scope="col">${page.t("record.received")}</th>
                    <th scope="col">${page.t("record.removed")}</th>
                    <th scope="col">${page.t("record.remaining")}</th>
                </tr>
            </thead>
            <tbody>
                @for(var gift : gifts.all())
                    !{var holdings = gift.holdings();}
                    <tr class="${gift.given() ? null : "muted"}">
                        <td>
                            <a href="${RecordPaths.page(holdings.record().id())}">${page.t(holdings.record().heading())}</a>
                            @for(var restriction : gift.restrictions())<span class="tag">${page.t(restriction.describe())}</span> @endfor
                            @if(gift.unthanked())<span class="tag warning">${page.t("search.list.unthanked")}</span>@endif
                        </td>
                        <td class="day">${page.t(gift.date())}</td>
                        <td>${page.t(gift.roles())}</td>
                        <td>${view.amount(holdings.received())}</td>
                        <td>
                            ${view.amount(holdings.removed())}
                            @for(var removal : holdings.removals())<a href="${RecordPaths.page(removal.deaccession().id())}">(${view.line(removal.deaccession(), "date")})</a> @endfor
                        </td>
                        <td>${view.amount(holdings.remaining())}</td>
                    </tr>
                @endfor
            </tbody>
            <tfoot>
                <tr>
                    <th scope="row" colspan="3">${page.count("gifts.total", gifts.given().size())}</th>
                    <td>${view.amount(gifts.total(Holdings::received))}</td>
                    <td>${view.amount(gifts.total(Holdings::removed))}</td>
                    <td>${view.amount(gifts.total(Holdings::remaining))}</td>
                </tr>
            </tfoot>
        `)
        @if(gifts.given().size() < gifts.all().size())
            <p class="hint">${page.t("gifts.others")}</p>
        @endif
    @endif
</section>
