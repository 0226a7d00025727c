@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.schema.RecordType
@import org.accessio.web.Addresses
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{var deaccessions = view.deaccessions();}
<section class="card" id="deaccessions">
    <div class="card-heading">
        <h2>${page.t(RecordType.DEACCESSION.pluralLabel())}</h2>
        @if(deaccessions.isEmpty())
            <span class="muted">${page.t("record.noDeaccessions")}</span>
        @else
            <a class="no-print" href="/staff/reports/deaccessions?record=${Addresses.encode(view.record().iri())}">${page.t("record.report")}</a>
        @endif
    </div>
    @if(!deaccessions.isEmpty())
        @template.fragment.table(label = page.t("record.deaccessionTable"), content = @`
            <thead>
                <tr>
                    <th scope="col">${page.t("record.column.date")}</th>
                    <th scope="col">${page.t("record.column.description")}</th>
                    <th scope="col">${page.t("record.extent")}</th>
                    <th scope="col">${page.t("record.column.disposition")}</th>
                    <th scope="col">${page.t("record.column.notified")}</th>
                </tr>
            </thead>
            <tbody>
                @for(StoredRecord removal : deaccessions)
                    <tr>
                        <td class="nowrap">${view.line(removal, Keys.DATE)}</td>
                        <td><a href="${RecordPaths.page(removal.id())}">${page.t(removal.heading())}</a></td>
                        <td>@for(var extent : removal.content().entries(Keys.EXTENT))<div>${extent.text(Keys.QUANTITY_AND_UNIT_OF_MEASURE).orElse("")}</div>@endfor</td>
                        <td>${view.line(removal, Keys.DISPOSITION)}</td>
                        <td>${page.t(removal.content().flag(Keys.SOURCE_NOTIFIED) || removal.content().has(Keys.SOURCE_NOTIFIED_DATE) ? "record.yes" : "record.no")}</td>
                    </tr>
                @endfor
            </tbody>
        `)
    @endif
    @for(var withdrawal : view.withdrawn())
        <p class="hint"><span class="tag">${page.t("record.withdrawnTag")}</span> <a href="${RecordPaths.page(withdrawal.last().id())}/history">${page.t(withdrawal.last().heading())}</a> ${page.t("record.withdrawnBy", page.date(withdrawal.at()), withdrawal.by(), withdrawal.reason())}</p>
    @endfor
</section>
