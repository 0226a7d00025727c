@import java.util.List
@import java.util.Map
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.SettingField
@param Page page
@param Map<String, List<SettingField>> groups
@param boolean hasLocalShapes
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("admin.tab.settings"), lede = page.t("admin.settings.lede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    @for(var group : groups.entrySet())
        <form class="card setting-group" id="group-${group.getKey()}" action="/staff/admin/settings" method="post">
            <h2>${page.t("setting.group." + group.getKey())}</h2>
            <div>
                @template.fragment.csrf(page = page)
                <input type="hidden" name="group" value="${group.getKey()}">
                @for(SettingField field : group.getValue())
                    @template.admin.setting(page = page, field = field, errors = errors)
                @endfor
                <div class="actions">
                    <button type="submit">${page.t("admin.save")}<span class="visually-hidden"> ${page.t("setting.group." + group.getKey())}</span></button>
                    @if(group.getKey().equals("numbers"))
                        <button class="secondary" type="submit" name="preview" value="yes" formaction="/staff/admin/settings#group-numbers">${page.t("admin.settings.preview")}</button>
                        <a href="/staff/admin/repositories">${page.t("admin.settings.repositories")}</a>
                    @endif
                </div>
            </div>
        </form>
    @endfor
    <form class="card setting-group" id="shapes" action="/staff/admin/settings/shapes" method="post">
        <h2>${page.t("admin.shapes.title")}</h2>
        <div>
            @template.fragment.csrf(page = page)
            <p>${page.t("admin.shapes.lede")} ${page.t(hasLocalShapes ? "admin.shapes.present" : "admin.shapes.absent")}</p>
            <div class="actions"><button class="secondary" type="submit">${page.t("admin.shapes.reload")}</button></div>
        </div>
    </form>
`)
