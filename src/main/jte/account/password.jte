@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String name
@param List<FieldError> errors
@template.layout.visitor(page = page, title = page.t("signin.password.title"), content = @`
    <form class="card narrow" method="post">
        <h1>${page.t("signin.password.title")}</h1>
        @template.fragment.errors(page = page, errors = errors)
        <p>${page.t("signin.password.lede", name)}</p>
        @template.fragment.csrf(page = page)
        <input type="text" value="${name}" autocomplete="username" hidden>
        @template.account.newPassword(page = page, label = page.t("signin.newPassword"), errors = errors)
        <div class="actions"><button type="submit">${page.t("signin.password.button")}</button></div>
    </form>
`)
