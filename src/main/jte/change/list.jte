@import java.util.List
@import org.accessio.changeset.ChangeSet
@import org.accessio.register.Register
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@param Page page
@param Register register
@param List<ChangeSet> sets
@param Pagination pagination
@template.layout.staff(page = page, title = page.t("change.title"), content = @`
    @template.fragment.heading(title = page.t("change.title"), lede = page.t("change.lede"), actions = @`
        <a class="button secondary" href="/staff/deleted">${page.t("history.deleted")}</a>
    `)
    @if(sets.isEmpty())
        <p class="empty">${page.t("change.none")} <a href="/staff/import">${page.t("import.page.title")}</a></p>
    @else
        @template.fragment.table(label = page.t("change.title"), content = @`
            <thead>
            <tr>
                <th scope="col" class="number">${page.t("change.number")}</th>
                <th scope="col">${page.t("change.what")}</th>
                <th scope="col">${page.t("change.when")}</th>
                <th scope="col">${page.t("change.records")}</th>
                <td></td>
            </tr>
            </thead>
            <tbody>
            @for(ChangeSet set : sets)
                <tr>
                    <td class="number">${set.id()}</td>
                    <td>${page.t(set.title(register))}</td>
                    <td>${page.t("history.savedBy", page.dateTime(set.at()), set.by())}</td>
                    <td>${page.t(set.counts())}</td>
                    <td><a class="nowrap ${set.undone() ? "muted" : ""}" href="/staff/changes/${set.id()}">${set.undone() ? page.t("change.undoneBy", set.undoneBy()) : page.t("change.undo", set.id())}</a></td>
                </tr>
            @endfor
            </tbody>
        `)
    @endif
    @template.fragment.pagination(page = page, pagination = pagination)
`)
