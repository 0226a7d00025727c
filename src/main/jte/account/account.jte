@import org.accessio.account.Token
@import org.accessio.account.User
@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param User user
@param List<Token> tokens
@param String newToken
@param String label
@param List<FieldError> errors
@template.layout.staff(page = page, title = page.t("signin.account.title"), content = @`
    @template.fragment.heading(title = page.t("signin.account.title"), lede = user.name() + " · " + page.t(user.role().label()))
    @template.fragment.errors(page = page, errors = errors)
    @if(!newToken.isEmpty())
        @template.account.secret(title = page.t("signin.token.new"), secret = newToken, advice = page.t("signin.token.copy"))
    @endif
    <div class="columns">
        <form class="card" action="/staff/account/password" method="post" hidden="${user.origin() != User.Origin.LOCAL}">
            <h2>${page.t("signin.password")}</h2>
            <p class="hint">${page.t("signin.account.passwordEffect")}</p>
            @template.fragment.csrf(page = page)
            <input type="text" value="${user.name()}" autocomplete="username" hidden>
            @if(user.hasPassword())
                @template.fragment.field(page = page, name = "current-password", type = "password", label = page.t("signin.account.currentPassword"), autocomplete = "current-password", errors = errors)
            @endif
            @template.account.newPassword(page = page, label = page.t("signin.newPassword"), errors = errors)
            <div class="actions"><button type="submit">${page.t("signin.account.changePassword")}</button></div>
        </form>
        <section class="card">
            <h2>${page.t("signin.token.title")}</h2>
            <p class="hint">${page.t("signin.token.lede")}</p>
            @template.account.tokens(page = page, tokens = tokens, revoke = "/staff/account/tokens/revoke")
            <form action="/staff/account/tokens" method="post">
                @template.fragment.csrf(page = page)
                <input type="hidden" name="_seen" value="${tokens.size()} ${tokens.stream().map(Token::id).toList().hashCode()}">
                @template.fragment.field(page = page, name = "label", label = page.t("signin.token.label"), value = label, autocomplete = "off", errors = errors)
                @template.fragment.field(page = page, name = "expires", type = "date", label = page.t("signin.token.expires"))
                <div class="actions"><button class="secondary" type="submit">${page.t("signin.token.create")}</button></div>
            </form>
        </section>
    </div>
`)
