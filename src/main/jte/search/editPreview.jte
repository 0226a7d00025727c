@import org.accessio.bulk.BulkEdit
@import org.accessio.changeset.Preview
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param BulkEdit.Outcome outcome
@param Preview preview
@param String back
@template.layout.staff(page = page, title = page.t("edit.title"), content = @`
    @template.fragment.heading(title = page.t("edit.title"), lede = page.t(outcome.updated() == 0 ? "edit.nothing" : "edit.previewLede"))
    @if(!outcome.failures().isEmpty())
        <div class="notice danger" id="failures">
            <strong>${page.count("edit.failures", outcome.failures().size())}</strong>
            <ul>
                @for(var failure : outcome.failures().stream().limit(50).toList())
                    <li><a href="${RecordPaths.page(failure.id())}">${page.t(failure.heading())}</a>: ${page.t(failure.why())}</li>
                @endfor
            </ul>
        </div>
    @endif
    <form class="card" id="confirm" method="post" action="${page.path()}">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="fingerprint" value="${preview.fingerprint()}">
        @if(outcome.updated() > 0 && !outcome.failures().isEmpty())
            <label><input type="checkbox" name="leaveOut" required>${page.t("edit.leaveOut")}</label>
        @endif
        <div class="actions">
            @if(outcome.updated() > 0)
                <button type="submit">${page.count("edit.confirm", outcome.updated())}</button>
            @endif
            <a href="${back}">${page.t("form.cancel")}</a>
        </div>
    </form>
    @if(outcome.updated() > 0)
        @template.change.preview(page = page, preview = preview)
    @endif
`)
