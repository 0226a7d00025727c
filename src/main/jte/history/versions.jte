@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.history.Timeline
@import org.accessio.web.record.RecordPaths
@param Page page
@param Timeline timeline
@param List<FieldError> errors
!{var latest = timeline.latest();}
!{var deletion = timeline.deletion().orElse(null);}
!{String path = RecordPaths.page(latest.id());}
@template.layout.staff(page = page, title = page.t("history.title", latest.heading()), styles = List.of("record.css"), content = @`
    @template.fragment.heading(title = page.t("record.history"), above = page.t(latest.heading()), actions = @`
        <a class="button secondary" href="${deletion == null ? path : "/staff/deleted"}">${page.t(deletion == null ? "record.back" : "history.deleted")}</a>
    `)
    @template.fragment.errors(page = page, errors = errors)
    @if(deletion != null)
        <div class="notice danger">
            <p>${page.t("history.deletedBy", page.dateTime(deletion.at()), deletion.by())}</p>
            <p class="lines">${page.t(org.accessio.text.StoredNotes.read(deletion.reason()))}</p>
        </div>
    @endif
    @for(Timeline.Step step : timeline.steps())
        !{long number = step.version().version();}
        <section class="card version" id="version-${number}">
            <div class="card-heading">
                <h2>${page.t("history.version", number)}</h2>
                <span class="muted">${page.t("history.savedBy", page.dateTime(step.version().savedAt()), step.version().savedBy())}</span>
                @if(deletion == null && number == latest.version())
                    <span class="tag success">${page.t("history.current")}</span>
                @else
                    <form method="get" action="${path}/history/restore" class="no-print">
                        <button type="submit" class="secondary small" name="version" value="${number}">${page.t("history.restore", number)}</button>
                    </form>
                @endif
            </div>
            @if(!step.note().isEmpty())
                <p class="lines">${step.note()}</p>
            @endif
            @template.history.changes(page = page, changes = step.changes(), label = page.t("history.changesIn", number))
        </section>
    @endfor
    @template.fragment.pagination(page = page, pagination = timeline.pagination())
`)
