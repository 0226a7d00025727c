@import org.accessio.text.Words
@import org.accessio.web.Page
@param Page page
@param Words title
@param Words progress
@template.layout.staff(page = page, title = page.t(title), content = @`
    @template.fragment.heading(title = page.t(title), lede = page.t("web.waiting"))
    <progress aria-label="${page.t(title)}"></progress>
    <p role="status">${page.t(progress)}</p>
`)
