@import java.util.List
@import org.accessio.changeset.ChangePreview
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param ChangePreview preview
@param StoredRecord version
@param StoredRecord latest
@param List<StoredRecord> dropped
!{String history = RecordPaths.page(version.id()) + "/history";}
!{String title = page.t("history.restore", version.version());}
@template.layout.staff(page = page, title = title, content = @`
    @template.fragment.heading(title = title, above = page.t(latest.heading()), lede = page.t("history.restoreLede"))
    @for(StoredRecord target : dropped)
        <p class="notice warning"><a href="${RecordPaths.page(target.id())}/history">${page.t("history.linkDropped", target.heading())}</a></p>
    @endfor
    @template.change.preview(page = page, preview = preview, withRecords = false)
    <form class="actions" method="post" action="${history}">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="version" value="${version.version()}">
        <input type="hidden" name="latest" value="${latest.version()}">
        <button type="submit">${title}</button>
        <a href="${history}">${page.t("form.cancel")}</a>
    </form>
`)
