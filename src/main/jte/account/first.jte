@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String name
@param List<FieldError> errors
@template.layout.visitor(page = page, title = page.t("signin.first.title"), content = @`
    <form class="card narrow" method="post">
        <h1>${page.t("signin.first.title")}</h1>
        @template.fragment.errors(page = page, errors = errors)
        <p>${page.t("signin.first.lede")}</p>
        @template.fragment.csrf(page = page)
        @template.fragment.field(page = page, name = "username", label = page.t("signin.name"), hint = page.t("signin.nameHint"), value = name, autocomplete = "username", errors = errors)
        @template.account.newPassword(page = page, label = page.t("signin.password"), errors = errors)
        <div class="actions"><button type="submit">${page.t("signin.first.button")}</button></div>
    </form>
`)
