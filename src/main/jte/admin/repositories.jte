@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.RepositoryRow
@param Page page
@param List<RepositoryRow> rows
@param String was
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t("admin.tab.repositories"), lede = page.t("admin.repositories.lede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    <form class="card" action="/staff/admin/repositories" method="post">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="was-repositories" value="${was}">
        @for(int i = 0; i < rows.size(); i++)
            !{RepositoryRow row = rows.get(i);}
            <fieldset class="repository">
                <legend>
                    ${i == rows.size() - 1 ? page.t("admin.repositories.new") : page.t("admin.repositories.row", i + 1)}
                    @if(!row.next().isEmpty())
                        <span class="tag info">${page.t("admin.repositories.next", row.next())}</span>
                    @endif
                </legend>
                <div class="field-row">
                    @template.fragment.field(page = page, name = "code-" + i, label = page.t("admin.repositories.code"), value = row.code(), autocomplete = "off", errors = errors)
                    @template.fragment.field(page = page, name = "name-" + i, label = page.t("admin.repositories.name"), value = row.name(), autocomplete = "off", errors = errors)
                    @template.fragment.field(page = page, name = "pattern-" + i, label = page.t("admin.repositories.pattern"), value = row.pattern(), autocomplete = "off", errors = errors)
                </div>
            </fieldset>
        @endfor
        <p class="hint">${page.t("admin.repositories.hint")}</p>
        <div class="actions"><button type="submit">${page.t("admin.save")}</button></div>
    </form>
`)
