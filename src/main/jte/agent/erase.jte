@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String words
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("agent.erase.title"), lede = page.t("agent.erase.lede"), content = @`
    <div class="prose">
        @template.fragment.errors(page = page, errors = errors)
        <form class="card" method="post" action="/staff/admin/erase" novalidate>
            @template.fragment.csrf(page = page)
            @template.fragment.field(page = page, name = "words", label = page.t("agent.erase.words"), value = words, type = "textarea", hint = page.t("agent.erase.wordsHint"), errors = errors)
            <button type="submit">${page.t("agent.erase.preview")}</button>
        </form>
    </div>
`)
