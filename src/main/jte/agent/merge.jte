@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.RecordType
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord agent
@param String typed
@param List<FieldError> errors
@template.layout.staff(page = page, title = page.t("record.agent.merge"), styles = List.of("suggest.css"), scripts = List.of("suggest.js"), content = @`
    <div class="prose">
        @template.fragment.heading(title = page.t("record.agent.merge"), above = page.t(agent.heading()))
        @template.fragment.errors(page = page, errors = errors)
        <form class="card" method="get" action="${RecordPaths.page(agent.id())}/merge">
            <p>${page.t("agent.mergeText", agent.heading())}</p>
            <div class="field">
                <label for="other">${page.t("agent.mergeLabel")}</label>
                @for(FieldError error : errors)
                    <p class="field-error" id="other-error">${page.t(error.words())}</p>
                @endfor
                @template.record.suggest(page = page, id = "other", name = "other", types = List.of(RecordType.AGENT), value = typed, describedBy = errors.isEmpty() ? null : "other-error", invalid = errors.isEmpty() ? null : "true")
            </div>
            <div class="actions">
                <button type="submit">${page.t("admin.merge.continue")}</button>
                <a href="${RecordPaths.page(agent.id())}">${page.t("form.cancel")}</a>
            </div>
        </form>
    </div>
`)
