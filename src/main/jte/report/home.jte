@import java.util.List
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.reminder.ReminderCard
@import org.accessio.web.report.Home
@param Page page
@param String repository
@param ReminderCard reminders
@param Home home = null
@template.layout.staff(page = page, title = page.t("web.nav.home"), styles = List.of("report.css"), content = @`
    @template.fragment.heading(title = repository.isEmpty() ? page.t("print.register") : repository, lede = home == null ? "" : String.join(" · ",
            page.count("home.accessions", home.overview().count(RecordType.ACCESSION)),
            page.count("home.resources", home.overview().count(RecordType.RESOURCE)),
            page.count("home.deaccessions", home.overview().count(RecordType.DEACCESSION))))
    @template.reminder.card(page = page, reminders = reminders)
    @if(home == null)
        <p class="notice info" role="status">${page.t("home.counting")}</p>
    @elseif(home.overview().recent().isEmpty())
        <div class="card prose">
            <h2>${page.t("home.empty")}</h2>
            <p>${page.t(page.mayEdit() ? "home.empty.start" : "home.empty.wait")}</p>
            @if(page.mayEdit())
                <div class="actions">
                    <a class="button" href="/staff/accessions/new">${page.t("home.empty.enter")}</a>
                    <a class="button secondary" href="/staff/import">${page.t("home.empty.import")}</a>
                </div>
            @endif
        </div>
    @else
        <h2 class="visually-hidden">${page.t("home.workLists")}</h2>
        <div class="work-lists">
            @for(var list : home.overview().workLists())
                <section class="card">
                    <h3><a href="/staff/reports/${list.kind().key()}"><span class="work-count">${page.number(list.count())}</span> ${page.t(list.kind().title())}</a></h3>
                    @if(list.count() == 0)
                        <p class="muted">${page.t("home.nothingWaiting")}</p>
                    @else
                        <ul>
                            @for(var record : home.records(list.newest()))
                                <li><a href="/staff/${record.id().path()}">${page.t(record.heading())}</a></li>
                            @endfor
                        </ul>
                    @endif
                </section>
            @endfor
        </div>
        <div class="columns">
            <section class="card">
                <h2>${page.t("home.recent")}</h2>
                <ul class="recent">
                    @for(var record : home.records(home.overview().recent()))
                        <li>
                            <a href="/staff/${record.id().path()}">${page.t(record.heading())}</a>
                            <span class="muted">${page.t(record.type().label())}@if(page.mayEdit()) · ${page.t(record.version() == 1 ? "home.created" : "home.revised", page.dateTime(record.savedAt()), record.savedBy())}@endif</span>
                        </li>
                    @endfor
                </ul>
            </section>
            <section class="card">
                <h2>${page.t("home.charts")}</h2>
                @for(var chart : home.charts())
                    @template.report.chart(page = page, chart = chart)
                @else
                    <p class="empty">${page.t("home.charts.none")}</p>
                @endfor
                <p class="hint">${page.t("home.charts.note")} <a href="/staff/reports/annual-summary">${page.t("report.title.annual-summary")}</a></p>
            </section>
        </div>
    @endif
`)
