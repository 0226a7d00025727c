@import java.util.List
@import java.util.Map
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.SettingField
@param Page page
@param String name
@param List<SettingField> fields
@param Map<String, String> stored
@param boolean asksAboutAddress
@param List<FieldError> errors
<form class="card setting-group" id="group-${name}" action="/staff/admin/settings" method="post">
    <h2>${page.t("setting.group." + name)}</h2>
    <div>
        @template.fragment.csrf(page = page)
        <input type="hidden" name="group" value="${name}">
        @for(SettingField field : fields)
            !{String key = field.setting().key();}
            @if(stored.containsKey(key))
                <input type="hidden" name="was-${key}" value="${stored.get(key)}">
            @endif
            @template.admin.setting(page = page, field = field, errors = errors)
            @if(asksAboutAddress && key.equals("base-url"))
                <div class="choices">@template.admin.check(name = "rewrite", label = page.t("admin.settings.rewrite"))</div>
            @endif
        @endfor
        <div class="actions">
            <button type="submit">${page.t("admin.save")}<span class="visually-hidden"> ${page.t("setting.group." + name)}</span></button>
            @if(name.equals("numbers"))
                <button class="secondary" type="submit" name="preview" value="yes" formaction="/staff/admin/settings#group-numbers">${page.t("admin.settings.preview")}</button>
                <a href="/staff/admin/repositories">${page.t("admin.settings.repositories")}</a>
            @endif
        </div>
    </div>
</form>
