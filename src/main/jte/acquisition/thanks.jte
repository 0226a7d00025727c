@import java.util.List
@import org.accessio.holding.Arrival
@import org.accessio.holding.Givers
@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param List<StoredRecord> gifts
@param Integer total
@param String letters
@template.layout.staff(page = page, title = page.t("thanks.title"), scripts = List.of("ticks.js", "thanks.js"), content = @`
    @template.fragment.heading(title = page.t("thanks.title"), lede = page.t("thanks.lede"))
    @if(!letters.isEmpty())
        <p><a class="button" id="letters" href="${letters}">${page.t("thanks.download")}</a></p>
    @endif
    @if(gifts.isEmpty())
        <p class="empty">${page.t("thanks.none")}</p>
    @else
        <form id="ticked" method="post" action="/staff/thanks">
            @template.fragment.csrf(page = page)
            @template.fragment.table(label = page.t("search.list.unthanked"), content = @`
                <thead>
                    <tr>
                        <td><input type="checkbox" data-tick-all hidden checked aria-label="${page.t("search.tickAll")}"></td>
                        <th scope="col">${page.t("thanks.gift")}</th>
                        <th scope="col">${page.t("report.column.date")}</th>
                        <th scope="col">${page.t("thanks.to")}</th>
                    </tr>
                </thead>
                <tbody>
                    @for(StoredRecord gift : gifts)
                        <tr>
                            <td class="is-tick"><input type="checkbox" form="ticked" name="record" value="${gift.id().id()}" checked aria-label="${page.t("search.tick", gift.heading())}"></td>
                            <td><a href="${RecordPaths.page(gift.id())}">${page.t(gift.heading())}</a></td>
                            <td class="day">${Arrival.of(gift).map(Arrival::text).orElse("")}</td>
                            <td>${String.join("; ", Givers.of(gift.content()).stream().flatMap(it -> it.texts(Keys.SOURCE_NAME).stream()).toList())}</td>
                        </tr>
                    @endfor
                </tbody>
            `)
            @if(total > gifts.size())
                <p class="hint">${page.t("thanks.more", gifts.size(), page.number(total))}</p>
            @endif
            <div class="actions"><button type="submit">${page.t("thanks.send")}</button></div>
        </form>
    @endif
`)
