@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@import org.accessio.web.reminder.ReminderCard
@param Page page
@param List<ReminderCard.Row> rows
@template.fragment.table(label = page.t("reminder.table"), content = @`
    <thead>
        <tr>
            <th scope="col">${page.t("schema.type.accessions")}</th>
            <th scope="col">${page.t("reminder.anniversary")}</th>
            <th scope="col" class="number">${page.t("reminder.years")}</th>
        </tr>
    </thead>
    <tbody>
        @for(ReminderCard.Row row : rows)
            <tr>
                <td><a href="${RecordPaths.page(row.accession().id())}">${page.t(row.accession().heading())}</a></td>
                <td class="nowrap">${page.date(row.anniversary().day())}</td>
                <td class="number">${row.anniversary().years()}</td>
            </tr>
        @endfor
    </tbody>
`)
