@import java.util.List
@import org.accessio.register.History
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@import org.accessio.web.record.RecordPaths
@param Page page
@param List<History.Deletion> deletions
@param Pagination pagination
@template.layout.staff(page = page, title = page.t("history.deleted"), content = @`
    @template.fragment.heading(title = page.t("history.deleted"), lede = page.t("history.deletedLede"))
    @if(deletions.isEmpty())
        <p class="empty">${page.t("history.noneDeleted")}</p>
    @else
        @template.fragment.table(label = page.t("history.deleted"), content = @`
            <thead>
                <tr>
                    <th scope="col">${page.t("history.record")}</th>
                    <th scope="col">${page.t("history.type")}</th>
                    <th scope="col">${page.t("history.when")}</th>
                    <th scope="col">${page.t("record.delete.reason")}</th>
                </tr>
            </thead>
            <tbody class="stacked">
                @for(History.Deletion deletion : deletions)
                    <tr>
                        <td><a href="${RecordPaths.page(deletion.last().id())}/history">${page.t(deletion.last().heading())}</a></td>
                        <td>${page.t(deletion.last().type().label())}</td>
                        <td>${page.t("history.savedBy", page.dateTime(deletion.at()), deletion.by())}</td>
                        <td class="lines">${page.t(org.accessio.text.StoredNotes.read(deletion.reason()))}</td>
                    </tr>
                @endfor
            </tbody>
        `)
    @endif
    @template.fragment.pagination(page = page, pagination = pagination)
`)
