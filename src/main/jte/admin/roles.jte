@import org.accessio.account.Role
@import org.accessio.web.Page
@param Page page
@param String chosen
<fieldset id="role" class="choices">
    <legend>${page.t("admin.user.role")}</legend>
    @for(Role role : Role.values())
        @template.admin.check(type = "radio", name = "role", value = role.key(), checked = role.key().equals(chosen), label = page.t(role.label()), hint = page.t("admin.role." + role.key()))
    @endfor
</fieldset>
