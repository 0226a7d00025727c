@import gg.jte.Content
@import org.accessio.text.Words
@import org.accessio.web.Page
@param Page page
@param Words title
@param Words words
!{Content body = @`
    <div class="prose">
        <h1>${page.t(title)}</h1>
        <p>${page.t(words)}</p>
        <p><a href="${page.user().isPresent() ? "/staff" : "/"}">${page.t("web.failure.home")}</a></p>
    </div>
`;}
@if(page.user().isPresent())
    @template.layout.staff(page = page, title = page.t(title), content = body)
@else
    @template.layout.visitor(page = page, title = page.t(title), content = body)
@endif
