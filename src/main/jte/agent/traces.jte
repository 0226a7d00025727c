@import java.util.List
@import org.accessio.agent.Trace
@import org.accessio.web.Page
@param Page page
@param List<Trace> traces
@for(Trace trace : traces)
    <label class="trace">
        <input type="checkbox" name="place" value="${trace.key()}" checked="${trace.likely()}">
        <span>
            <span class="muted">${page.t("record.labelled", trace.field())}</span>
            <span class="lines">${trace.before()}</span>
            <span class="hint lines">${trace.isWholeRecord() ? page.t("agent.erase.whole") : trace.after().isEmpty() ? page.t("agent.erase.removed") : page.t("agent.erase.becomes", trace.after())}</span>
        </span>
    </label>
@endfor
