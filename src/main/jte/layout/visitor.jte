@import gg.jte.Content
@import java.util.List
@import org.accessio.web.Page
@param Page page
@param String title
@param List<String> styles = java.util.List.of()
@param List<String> scripts = java.util.List.of()
@param Content head = null
@param Content content
@template.layout.document(page = page, title = title, styles = styles, scripts = scripts, head = head, content = content, header = @`
    <div class="masthead-top">
        <a class="brand" href="/">${page.archiveName()}</a>
        <nav class="masthead-links" aria-label="${page.t("web.nav.label")}">
            <a href="/">${page.t("web.nav.publicHome")}</a>
            <a href="/query">${page.t("web.nav.query")}</a>
            <a href="/ontology">${page.t("web.nav.ontology")}</a>
            @template.layout.language(page = page)
            @if(page.user().isPresent())
                <a href="/staff">${page.t("web.nav.staff")}</a>
            @else
                <a href="/sign-in">${page.t("web.signIn")}</a>
            @endif
        </nav>
    </div>
`)
