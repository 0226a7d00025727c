@import gg.jte.Content
@import java.util.List
@import java.util.stream.Stream
@import org.accessio.web.Page
@param Page page
@param String title
@param List<String> styles = java.util.List.of()
@param List<String> scripts = java.util.List.of()
@param Content head = null
@param String typedIn = ""
@param Content content
@template.layout.document(page = page, title = title, styles = styles, scripts = Stream.concat(scripts.stream(), Stream.of("typing.js")).toList(), head = head, content = content, header = @`
    <div class="masthead-top">
        <a class="brand" href="/staff">Accessio</a>
        <form class="masthead-search" action="/staff/search" method="get" aria-label="${page.t("web.search.label")}">
            <input type="search" name="q" autocomplete="off" aria-label="${page.t("web.search.label")}" placeholder="${page.t("web.search.hint")}">
            <button type="submit">${page.t("web.search.button")}</button>
        </form>
        <div class="masthead-links">
            <a href="/">${page.t("web.nav.catalogue")}</a>
            @if(!typedIn.isEmpty())
                <noscript><button class="link" type="submit" form="${typedIn}" formaction="?lang=${page.otherLanguage().tag()}" name="_do" value="show" lang="${page.otherLanguage().tag()}">${page.t("web.otherLanguage")}</button></noscript>
            @endif
            @template.layout.language(page = page)
            <a href="/staff/account">${page.user().orElseThrow().name()}</a>
            <form action="/sign-out" method="post">
                @template.fragment.csrf(page = page)
                <button class="link" type="submit">${page.t("web.signOut")}</button>
            </form>
        </div>
    </div>
    <nav class="masthead-menu" aria-label="${page.t("web.nav.label")}">
        @for(var section : page.sections())
            <a href="${section.path()}" aria-current="${page.isIn(section) ? "true" : null}">${page.t(section.label())}</a>
        @endfor
        @if(page.mayEdit())
            <a class="button small" href="/staff/accessions/new">${page.t("web.newAccession")}</a>
        @endif
    </nav>
`)
