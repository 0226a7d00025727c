@import org.accessio.account.Role
@import org.accessio.web.Page
@param Page page
@param String chosen
<fieldset id="role" class="choices">
    <legend>${page.t("admin.user.role")}</legend>
    @for(Role role : Role.values())
        <label>
            <input type="radio" name="role" value="${role.key()}" checked="${role.key().equals(chosen)}">
            <span>${page.t(role.label())}<span class="hint">${page.t("admin.role." + role.key())}</span></span>
        </label>
    @endfor
</fieldset>
