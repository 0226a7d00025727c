@import java.util.Map
@import java.util.List
@import org.accessio.agent.Trace
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths

@param Page page
@param String words
@param Map<StoredRecord, List<Trace>> records
@param List<Trace> others
@param String fingerprint
@param Map<String, String> files
@template.admin.frame(page = page, title = page.t("agent.erase.title"), content = @`
    <div class="prose">
        @if(records.isEmpty() && others.isEmpty())
            <p class="empty">${page.t("agent.erase.nothing")} <a href="/staff/admin/erase">${page.t("agent.erase.again")}</a></p>
        @else
            <form class="card" method="post" action="/staff/admin/erase/confirm">
                @template.fragment.csrf(page = page)
                <input type="hidden" name="words" value="${words}">
                <p class="lines"><strong>${words}</strong></p>
                <input type="hidden" name="fingerprint" value="${fingerprint}">
                <h2>${page.count("agent.erase.reach", records.size())}</h2>
                <p>${page.t("agent.erase.untick")}</p>
                @for(var found : records.entrySet())
                    !{StoredRecord record = found.getKey();}
                    <fieldset class="traces">
                        <legend>
                            <label><input type="checkbox" name="record" value="${record.id().path()}" checked>${page.t("record.labelled", record.type().label())} ${page.t(record.heading())}</label>
                        </legend>
                        @template.agent.traces(page = page, traces = found.getValue())
                        <a href="${RecordPaths.page(record.id())}" target="_blank">${page.t("agent.erase.open")}</a>
                    </fieldset>
                @endfor
                @if(!others.isEmpty())
                    <fieldset class="traces">
                        <legend>${page.t("agent.erase.elsewhere")}</legend>
                        @template.agent.traces(page = page, traces = others)
                    </fieldset>
                @endif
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
