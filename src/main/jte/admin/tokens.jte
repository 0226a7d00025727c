@import java.util.List
@import java.util.Map
@import org.accessio.account.Token
@import org.accessio.account.User
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param List<Token> tokens
@param List<User> users
@param String chosen
@param String label
@param String newToken
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("signin.token.title"), lede = page.t("admin.tokens.lede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    @if(!newToken.isEmpty())
        @template.account.secret(title = page.t("signin.token.new"), secret = newToken, advice = page.t("signin.token.copy"))
    @endif
    <div class="with-aside">
        @template.account.tokens(page = page, tokens = tokens, revoke = "/staff/admin/tokens/revoke", withUsers = true)
        <form class="card" action="/staff/admin/tokens" method="post">
            <h2>${page.t("admin.tokens.add")}</h2>
            @template.fragment.csrf(page = page)
            <input type="hidden" name="_seen" value="${tokens.size()} ${tokens.stream().map(Token::id).toList().hashCode()}">
            !{var options = users.stream().map(user -> Map.entry(user.name(), user.name() + " (" + page.t(user.role().label()) + ")")).toList();}
            @template.fragment.field(page = page, name = "user", label = page.t("signin.token.user"), value = chosen, options = options, errors = errors)
            @template.fragment.field(page = page, name = "label", label = page.t("signin.token.label"), value = label, autocomplete = "off", errors = errors)
            @template.fragment.field(page = page, name = "expires", type = "date", label = page.t("signin.token.expires"))
            <label><input type="checkbox" name="metrics">${page.t(Token.Scope.METRICS.label())}</label>
            <div class="actions"><button type="submit">${page.t("signin.token.create")}</button></div>
        </form>
    </div>
`)
