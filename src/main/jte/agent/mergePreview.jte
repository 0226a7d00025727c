@import org.accessio.changeset.ChangePreview
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord agent
@param StoredRecord kept
@param ChangePreview preview
!{String title = page.t("admin.merge.question", agent.heading(), kept.heading());}
@template.layout.staff(page = page, title = title, content = @`
    @template.fragment.heading(title = title, lede = page.t("agent.mergeText", agent.heading()))
    @template.change.preview(page = page, preview = preview)
    <form class="actions" method="post" action="${RecordPaths.page(agent.id())}/merge">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="other" value="${kept.iri()}">
        <input type="hidden" name="fingerprint" value="${preview.fingerprint()}">
        <button type="submit">${page.t("agent.merge")}</button>
        <a href="${RecordPaths.page(agent.id())}">${page.t("form.cancel")}</a>
    </form>
`)
