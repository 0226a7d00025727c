@import java.util.Map
@import org.accessio.agent.Erasure
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@import org.apache.commons.lang3.StringUtils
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
                <fieldset>
                    <legend>${page.t("agent.erase.untick")}</legend>
                    @for(var found : reach.records())
                        !{var record = found.versions().getLast();}
                        <label><input type="checkbox" name="record" value="${record.id().path()}" checked>${page.t("record.labelled", record.type().label())} ${page.t(record.heading())}</label>
                        <p class="hint">${StringUtils.abbreviate(String.join(" · ", found.texts()), 400)} <a href="${RecordPaths.page(record.id())}" target="_blank">${page.t("agent.erase.open")}</a></p>
                    @endfor
                </fieldset>
                <ul>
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
