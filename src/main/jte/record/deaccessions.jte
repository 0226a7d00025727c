@import org.accessio.holding.Extent
@import org.accessio.holding.Removal
@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.schema.RecordType
@import org.accessio.web.Addresses
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{var deaccessions = view.holdings().removals();}
!{var elsewhere = view.feeding().stream().flatMap(it -> it.removals().stream()).toList();}
<section class="card" id="deaccessions">
    <div class="card-heading">
        <h2>${page.t(RecordType.DEACCESSION.pluralLabel())}</h2>
        @if(deaccessions.isEmpty() && elsewhere.isEmpty() && !view.isWhollyDeaccessioned())
            <span class="muted">${page.t("record.noDeaccessions")}</span>
        @elseif(!deaccessions.isEmpty())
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
                @for(var counted : deaccessions)
                    !{StoredRecord removal = counted.deaccession();}
                    <tr>
                        <td class="nowrap">${view.line(removal, Keys.DATE)}</td>
                        <td><a href="${RecordPaths.page(removal.id())}">${page.t(removal.heading())}</a></td>
                        <td>
                            @if(counted.workedOut())
                                ${view.amount(counted.extent())} <span class="tag">${page.t("holding.workedOut")}</span>
                            @else
                                @for(String extent : Extent.texts(removal))<div>${extent}</div>@endfor
                            @endif
                        </td>
                        <td>${view.line(removal, Keys.DISPOSITION)}</td>
                        <td>${page.t(Removal.isNotified(removal.content()) ? "record.yes" : "record.no")}</td>
                    </tr>
                @endfor
            </tbody>
        `)
    @endif
    @for(var other : elsewhere)
        <p class="hint">${page.t("holding.removedFromAccessions", view.amount(other.extent()))} · <a href="${RecordPaths.page(other.deaccession().id())}">${page.t(other.deaccession().heading())}</a></p>
    @endfor
    @for(var withdrawal : view.withdrawn())
        <p class="hint"><span class="tag">${page.t("record.withdrawnTag")}</span> <a href="${RecordPaths.page(withdrawal.last().id())}/history">${page.t(withdrawal.last().heading())}</a> ${page.t("record.withdrawnBy", page.date(withdrawal.at()), withdrawal.by(), withdrawal.reason())}</p>
    @endfor
</section>
