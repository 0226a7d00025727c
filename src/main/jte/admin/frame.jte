@import gg.jte.Content
@import java.util.List
@import org.accessio.web.Page
@param Page page
@param String title
@param String lede = ""
@param Content actions = null
@param Content content
@template.layout.staff(page = page, title = title + " · " + page.t("web.nav.admin"), styles = List.of("admin.css"), content = @`
    <nav class="tabs" aria-label="${page.t("web.nav.admin")}">
        @for(String tab : List.of("users", "tokens", "terms", "repositories", "settings", "backups", "log", "erase"))
            !{String path = "/staff/admin/" + tab;}
            @if(page.mayOpen(path))
                <a href="${path}" aria-current="${page.path().startsWith(path) ? "true" : null}">${page.t("admin.tab." + tab)}</a>
            @endif
        @endfor
    </nav>
    @template.fragment.heading(title = title, lede = lede, actions = actions)
    ${content}
`)
