@import java.util.List
@import org.accessio.account.User
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param User user
@param String path
@param String link
@param List<FieldError> errors
@template.admin.frame(page = page, title = user.name(), lede = page.t(user.role().label()) + " · " + page.t(user.state()), content = @`
    @template.fragment.errors(page = page, errors = errors)
    @if(!link.isEmpty())
        @template.account.secret(title = page.t("admin.user.link", user.name()), secret = link, advice = page.t("admin.user.linkAdvice"))
    @endif
    <div class="columns">
        <form class="card" action="${path}/role" method="post">
            @template.fragment.csrf(page = page)
            <input type="hidden" name="was-role" value="${user.role().key()}">
            @template.admin.roles(page = page, chosen = user.role().key())
            <div class="actions"><button type="submit">${page.t("admin.user.saveRole")}</button></div>
        </form>
        <div>
            @if(user.enabled() && user.origin() == User.Origin.LOCAL)
                <form class="card" action="${path}/link" method="post">
                    <h2>${page.t("signin.password")}</h2>
                    <p>${page.t("admin.user.linkLede")}</p>
                    @template.fragment.csrf(page = page)
                    <div class="actions"><button class="secondary" type="submit">${page.t("admin.user.makeLink")}</button></div>
                </form>
            @endif
            <form class="card" action="${path}/${user.enabled() ? "disable" : "enable"}" method="post">
                <h2>${page.t("admin.user.access")}</h2>
                <p>${page.t(user.enabled() ? "admin.user.disableLede" : "admin.user.enableLede")}</p>
                @template.fragment.csrf(page = page)
                <div class="actions"><button class="secondary ${user.enabled() ? "danger" : ""}" type="submit">${page.t(user.enabled() ? "admin.user.disable" : "admin.user.enable")}</button></div>
            </form>
        </div>
    </div>
`)
