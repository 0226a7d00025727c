@import java.util.List
@import org.accessio.account.User
@import org.accessio.web.Addresses
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param List<User> users
@param String name
@param String role
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("admin.tab.users"), lede = page.t("admin.users.lede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    <div class="with-aside">
        @template.fragment.table(label = page.t("admin.tab.users"), content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("signin.name")}</th>
                <th scope="col">${page.t("admin.user.role")}</th>
                <th scope="col">${page.t("admin.user.state")}</th>
                <th scope="col">${page.t("admin.user.lastSignIn")}</th>
            </tr>
            </thead>
            <tbody>
            @for(User user : users)
                <tr>
                    <td><a href="/staff/admin/users/${Addresses.encode(user.name())}">${user.name()}</a></td>
                    <td>${user.origin() == User.Origin.WAITING ? "" : page.t(user.role().label())}</td>
                    <td><span class="tag ${!user.enabled() ? "" : user.hasPassword() || user.origin() == User.Origin.PROVIDER ? "success" : "warning"}">${page.t(user.state())}</span></td>
                    <td>${user.lastSignIn().map(page::dateTime).orElse("")}</td>
                </tr>
            @endfor
            </tbody>
        `)
        <form class="card" action="/staff/admin/users" method="post">
            <h2>${page.t("admin.users.add")}</h2>
            @template.fragment.csrf(page = page)
            @template.fragment.field(page = page, name = "name", label = page.t("signin.name"), hint = page.t("admin.users.nameHint"), value = name, autocomplete = "off", errors = errors)
            <input type="hidden" name="_seen" value="${users.size()}">
            @template.admin.roles(page = page, chosen = role)
            <div class="actions"><button type="submit">${page.t("admin.users.addButton")}</button></div>
        </form>
    </div>
`)
