@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String name
@param String next
@param boolean empty
@param boolean provider
@param List<FieldError> errors
@template.layout.visitor(page = page, title = page.t("web.signIn"), content = @`
    <form class="card narrow" action="/sign-in" method="post">
        <h1>${page.t("web.signIn")}</h1>
        @template.fragment.errors(page = page, errors = errors)
        @if(empty)
            <p class="notice">${page.t("signin.noUsers")}</p>
        @endif
        @if(provider)
            <p><a class="button" id="provider" href="/sign-in/oidc?next=${org.accessio.web.Addresses.encode(next)}">${page.t("signin.provider")}</a></p>
            <p class="hint">${page.t("signin.orLocal")}</p>
        @endif
        @template.fragment.csrf(page = page)
        <input type="hidden" name="next" value="${next}">
        @template.fragment.field(page = page, name = "username", label = page.t("signin.name"), value = name, autocomplete = "username", errors = errors)
        @template.fragment.field(page = page, name = "password", type = "password", label = page.t("signin.password"), autocomplete = "current-password", errors = errors)
        <div class="actions"><button type="submit">${page.t("web.signIn")}</button></div>
        <p class="hint">${page.t("signin.forgotten")}</p>
    </form>
`)
