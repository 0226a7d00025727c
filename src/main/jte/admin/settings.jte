@import java.util.List
@import java.util.Map
@import org.accessio.app.Configuration
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.SettingField
@param Page page
@param Map<Configuration.Group, List<SettingField>> groups
@param String posted
@param Map<String, String> stored
@param boolean asksAboutAddress
@param boolean hasLocalShapes
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("admin.tab.settings"), lede = page.t("admin.settings.lede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    @for(var group : groups.entrySet())
        @if(!group.getKey().technical())
            @template.admin.group(page = page, name = group.getKey().name(), fields = group.getValue(), stored = stored, asksAboutAddress = asksAboutAddress, errors = errors)
        @endif
    @endfor
    <form class="card setting-group" id="shapes" action="/staff/admin/settings/shapes" method="post">
        <h2>${page.t("admin.shapes.title")}</h2>
        <div>
            @template.fragment.csrf(page = page)
            <p>${page.t("admin.shapes.lede")} ${page.t(hasLocalShapes ? "admin.shapes.present" : "admin.shapes.absent")}</p>
            <div class="actions"><button class="secondary" type="submit">${page.t("admin.shapes.reload")}</button></div>
        </div>
    </form>
    <details open="${groups.keySet().stream().anyMatch(group -> group.technical() && group.name().equals(posted))}">
        <summary>${page.t("admin.settings.technical")}</summary>
        @for(var group : groups.entrySet())
            @if(group.getKey().technical())
                @template.admin.group(page = page, name = group.getKey().name(), fields = group.getValue(), stored = stored, asksAboutAddress = asksAboutAddress, errors = errors)
            @endif
        @endfor
    </details>
`)
