@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord agent
@param List<StoredRecord> records
@template.layout.staff(page = page, title = page.t("record.agent.sources"), content = @`
    <div class="prose">
        @template.fragment.heading(title = page.t("record.agent.sources"), above = page.t(agent.heading()))
        @if(records.isEmpty())
            <p class="empty">${page.t("agent.noSources")} <a href="${RecordPaths.page(agent.id())}">${page.t("record.back")}</a></p>
        @else
            <form class="card" method="post" action="${RecordPaths.page(agent.id())}/sources">
                @template.fragment.csrf(page = page)
                <fieldset>
                    <legend>${page.t("agent.sourcesLegend")}</legend>
                    @for(StoredRecord record : records)
                        <label><input type="checkbox" name="record" value="${record.id().path()}" checked>${page.t(record.heading())}</label>
                    @endfor
                </fieldset>
                <div class="actions">
                    <button type="submit">${page.t("record.link")}</button>
                    <a href="${RecordPaths.page(agent.id())}">${page.t("form.cancel")}</a>
                </div>
            </form>
        @endif
    </div>
`)
