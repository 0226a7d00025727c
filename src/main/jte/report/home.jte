@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.reminder.ReminderCard
@import org.accessio.web.report.Home
@import org.accessio.web.report.YearChart
@param Page page
@param String repository
@param ReminderCard reminders
@param Home home
@param List<org.accessio.text.Words> alarms = java.util.List.of()
@param List<YearChart> charts = null
@template.layout.staff(page = page, title = page.t("web.nav.home"), styles = List.of("report.css"), content = @`
    @template.fragment.heading(title = repository.isEmpty() ? page.t("print.register") : repository, lede = home.isEmpty() ? "" : String.join(" · ",
            page.count("home.accessions", home.accessions()),
            page.count("home.resources", home.resources()),
            page.count("home.deaccessions", home.deaccessions())))
    @for(var alarm : alarms)
        <p class="notice danger alarm">${page.t(alarm)} <a href="/staff/admin/backups">${page.t("admin.tab.backups")}</a></p>
    @endfor
    @if(home.isEmpty())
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
            @for(var work : home.workLists())
                <section class="card" id="${work.list().key()}">
                    <h3><a href="${work.address()}"><span class="work-count">${page.number(work.results().total())}</span> ${page.t(work.list().label())}</a></h3>
                    @if(work.results().total() == 0)
                        <p class="muted">${page.t("home.nothingWaiting")}</p>
                    @else
                        <ul>
                            @for(var hit : work.results().hits())
                                <li><a href="/staff/${hit.id().path()}">${page.t(hit.heading())}</a></li>
                            @endfor
                        </ul>
                    @endif
                </section>
            @endfor
        </div>
        <div class="columns">
            <div>
                <section class="card" id="recent">
                    <h2>${page.t(page.mayEdit() ? "home.recent" : "home.latest")}</h2>
                    <ul class="recent">
                        @for(var hit : home.recent())
                            <li>
                                <a href="/staff/${hit.id().path()}">${page.t(hit.heading())}</a>
                                <span class="muted">${hit.lastSave().map(save -> page.t("home.saved", hit.id().type().label(), page.dateTime(save.at()), save.by())).orElse(hit.date())}</span>
                            </li>
                        @endfor
                    </ul>
                    <a href="${page.mayEdit() ? "/staff/search?sort=-changed" : "/staff/accessions?sort=-date"}">${page.t(page.mayEdit() ? "home.recent.more" : "home.latest.more")}</a>
                </section>
                @template.reminder.card(page = page, reminders = reminders)
            </div>
            <section class="card" id="charts">
                <h2>${page.t("home.charts")}</h2>
                @if(charts == null)
                    <p class="empty">${page.t("home.counting")}</p>
                @else
                    @for(var chart : charts)
                        @template.report.chart(page = page, chart = chart)
                    @else
                        <p class="empty">${page.t("home.charts.none")}</p>
                    @endfor
                @endif
                <p class="hint">${page.t("home.charts.note")} <a href="/staff/reports/annual-summary">${page.t("report.title.annual-summary")}</a></p>
            </section>
        </div>
    @endif
`)
