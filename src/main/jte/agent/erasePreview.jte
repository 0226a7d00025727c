@import java.util.Map
@import org.accessio.agent.Erasure
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param String words
@param Erasure.Reach reach
@param Map<String, String> files
@template.admin.frame(page = page, title = page.t("agent.erase.title"), content = @`
    <div class="prose">
        @if(reach.records().isEmpty() && reach.terms().isEmpty())
            <p class="empty">${page.t("agent.erase.nothing")} <a href="/staff/admin/erase">${page.t("agent.erase.again")}</a></p>
        @else
            <form class="card" method="post" action="/staff/admin/erase/confirm">
                @template.fragment.csrf(page = page)
                <input type="hidden" name="words" value="${words}">
                <p class="lines"><strong>${words}</strong></p>
                <h2>${page.count("agent.erase.reach", reach.records().size())}</h2>
                <ul>
                    @for(var record : reach.records())
                        <li>${page.t("record.labelled", record.type().label())} <a href="${RecordPaths.page(record.id())}">${page.t(record.heading())}</a></li>
                    @endfor
                    @for(var term : reach.terms())
                        <li>${page.t("agent.erase.term", term.label())}</li>
                    @endfor
                </ul>
                @if(!files.isEmpty())
                    <fieldset>
                        <legend>${page.t("agent.erase.files")}</legend>
                        @for(var file : files.entrySet())
                            <label><input type="checkbox" name="file" value="${file.getKey()}">${file.getValue()}</label>
                        @endfor
                    </fieldset>
                @endif
                <p class="notice danger">${page.t("agent.erase.warning")}</p>
                <div class="actions">
                    <button type="submit" class="danger">${page.t("agent.erase.confirm")}</button>
                    <a href="/staff/admin/erase">${page.t("form.cancel")}</a>
                </div>
            </form>
        @endif
    </div>
`)
