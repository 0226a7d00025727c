@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.Element
@import org.accessio.schema.Entry
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord record
@param List<Entry> was
@param List<Entry> typed
@param List<Element> parts
@param List<FieldError> errors
@template.layout.staff(page = page, title = page.t("shelf.boxes"), scripts = List.of("scan.js"), content = @`
    @template.fragment.heading(title = page.t("shelf.boxes"), above = page.t(record.heading()))
    @template.fragment.errors(page = page, errors = errors)
    <form id="boxes" method="post" action="${page.path()}" autocomplete="off">
        @template.fragment.csrf(page = page)
        @for(int i = 0; i < typed.size(); i++)
            <fieldset class="card">
                <legend>${page.t(typed.get(i).id().isEmpty() ? "shelf.newBox" : "report.column.box")}</legend>
                <input type="hidden" name="box" value="${typed.get(i).id()}">
                <div class="field-row">
                    @for(Element part : parts)
                        <input type="hidden" name="was-${part.key()}-${i}" value="${was.get(i).text(part.key()).orElse("")}">
                        @template.fragment.field(page = page, name = part.key() + "-" + i, label = page.t(part.label()), value = typed.get(i).text(part.key()).orElse(""))
                    @endfor
                </div>
            </fieldset>
        @endfor
        <div class="actions">
            <button type="submit">${page.t("form.save")}</button>
            <a href="${RecordPaths.page(record.id())}">${page.t("form.cancel")}</a>
        </div>
    </form>
`)
