@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord offer
@param List<FieldError> errors
@param String decision
@param String date
@param String expected
@param String reason
@template.layout.staff(page = page, title = page.t("offer.decide"), content = @`
    @template.fragment.heading(title = page.t("offer.decide"), above = page.t(offer.heading()))
    @template.fragment.errors(page = page, errors = errors)
    <form class="card prose" id="decide" method="post" action="${page.path()}">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="status" value="${offer.content().text(Keys.STATUS).orElse("")}">
        <fieldset id="decision">
            <legend>${page.t("offer.decision")}</legend>
            @for(String choice : List.of("accept", "decline", "cancel"))
                <label><input type="radio" name="decision" value="${choice}" checked="${choice.equals(decision)}" required>${page.t("offer.decision." + choice)}</label>
            @endfor
        </fieldset>
        @template.fragment.field(page = page, name = "date", label = page.t("offer.date"), value = date, errors = errors)
        @template.fragment.field(page = page, name = "reason", label = page.t("offer.reason"), value = reason, errors = errors)
        @template.fragment.field(page = page, name = "expected", label = page.t("offer.expected"), value = expected, hint = page.t("offer.expectedHint"), errors = errors)
        <div class="actions">
            <button type="submit">${page.t("form.save")}</button>
            <a href="${RecordPaths.page(offer.id())}">${page.t("form.cancel")}</a>
        </div>
    </form>
`)
