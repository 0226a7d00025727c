@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord record
!{String to = record.content().text(Keys.STORAGE_LOCATION).orElse("");}
@template.layout.staff(page = page, title = page.t("shelf.follow"), content = @`
    @template.fragment.heading(title = page.t("shelf.follow"), above = page.t(record.heading()), lede = page.t("shelf.followLede", to))
    <form class="actions" id="follow" method="post" action="/staff/move">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="to" value="${to}">
        <input type="hidden" name="scans" value="${record.id().path()}">
        <button type="submit">${page.t("shelf.followYes")}</button>
        <a href="${RecordPaths.page(record.id())}">${page.t("shelf.followNo")}</a>
    </form>
`)
