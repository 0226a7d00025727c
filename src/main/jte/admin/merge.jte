@import org.accessio.changeset.ChangePreview
@import org.accessio.register.Term
@import org.accessio.web.Page
@import org.accessio.web.admin.TermRow
@param Page page
@param TermRow row
@param Term into
@param ChangePreview preview
@template.admin.frame(page = page, title = page.t("admin.merge.question", row.term().label(), into.label()), content = @`
    <form class="card prose" action="${row.path()}/merge" method="post">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="into" value="${TermRow.key(into)}">
        <input type="hidden" name="fingerprint" value="${preview.fingerprint()}">
        <p>${page.count("admin.merge.effect", row.uses(), row.term().label(), into.label())}</p>
        <p>${page.t("admin.merge.final", row.term().label(), into.label())}</p>
        <div class="actions">
            <button class="danger" type="submit">${page.t("admin.merge.button")}</button>
            <a href="${row.path()}">${page.t("admin.cancel")}</a>
        </div>
    </form>
    @template.change.preview(page = page, preview = preview)
`)
