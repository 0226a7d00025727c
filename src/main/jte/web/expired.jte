@import java.util.List
@import java.util.Map
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String author
@param boolean local
@param List<Map.Entry<String, String>> kept
@param List<FieldError> errors
@template.layout.visitor(page = page, title = page.t("web.expired.title"), content = @`
    <form class="card narrow" method="post">
        <h1>${page.t("web.expired.title")}</h1>
        @template.fragment.errors(page = page, errors = errors)
        <p>${page.t("web.expired.kept")}</p>
        @for(var field : kept)
            <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
        @endfor
        <input type="text" value="${author}" autocomplete="username" hidden>
        @if(local)
            @template.fragment.field(page = page, name = "_password", type = "password", label = page.t("web.expired.password", author), autocomplete = "current-password", errors = errors)
        @else
            <p><a href="/sign-in" target="_blank">${page.t("web.expired.provider")}</a></p>
        @endif
        <div class="actions">
            <button type="submit">${page.t("web.expired.continue")}</button>
            <a href="/sign-in">${page.t("web.expired.discard")}</a>
        </div>
    </form>
`)
