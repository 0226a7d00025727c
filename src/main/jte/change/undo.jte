@import java.util.List
@import org.accessio.changeset.ChangeSet
@import org.accessio.changeset.Leftover
@import org.accessio.changeset.ChangePreview
@import org.accessio.register.Register
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param Register register
@param ChangeSet set
@param ChangePreview preview
@param List<Leftover> left
@param boolean allowed
!{String title = page.t(set.title(register));}
!{int listed = Math.min(500, left.size());}
@template.layout.staff(page = page, title = title, content = @`
    @template.fragment.heading(title = title, above = set.undone() ? page.t("change.undoneBy", set.undoneBy()) : page.t("change.undo", set.id()),
        lede = page.t("history.savedBy", page.dateTime(set.at()), set.by()) + " · " + page.t(set.counts()))
    @if(set.undone())
        <p><a href="/staff/changes">${page.t("change.title")}</a></p>
    @elseif(!allowed)
        <p class="notice info">${page.t("change.adminOnly")}</p>
    @else
        <form class="card" method="post" action="/staff/changes/${set.id()}">
            @template.fragment.csrf(page = page)
            <input type="hidden" name="fingerprint" value="${preview.fingerprint()}">
            <p>${page.t("change.undoLede")}</p>
            <div class="actions">
                <button class="danger" type="submit">${page.t("change.undo", set.id())}</button>
                <a href="/staff/changes">${page.t("change.keep")}</a>
            </div>
        </form>
    @endif
    @if(!left.isEmpty())
        <h2>${page.count("change.leftTitle", left.size())}</h2>
        @template.fragment.table(label = page.count("change.leftTitle", left.size()), content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("change.record")}</th>
                <th scope="col">${page.t("change.why")}</th>
            </tr>
            </thead>
            <tbody>
            @for(Leftover one : left.subList(0, listed))
                <tr>
                    <td><a href="${RecordPaths.page(one.record())}/history">${page.t(one.heading(register))}</a></td>
                    <td>${page.t(one.why(register))}</td>
                </tr>
            @endfor
            </tbody>
        `)
        @if(listed < left.size())
            <p>${page.t("import.page.firstListed", listed)}</p>
        @endif
    @endif
    @if(!set.undone())
        @template.change.preview(page = page, preview = preview)
    @endif
`)
