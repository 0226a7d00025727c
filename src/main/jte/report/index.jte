@import java.util.List
@import org.accessio.report.ReportKind
@import org.accessio.web.Page
@param Page page
@template.layout.staff(page = page, title = page.t("web.nav.reports"), styles = List.of("report.css"), content = @`
    @template.fragment.heading(title = page.t("web.nav.reports"), lede = page.t("report.index.lede"))
    <div class="columns">
        @for(boolean work : List.of(false, true))
            <section class="card">
                <h2>${page.t(work ? "home.workLists" : "report.index.extent")}</h2>
                <dl class="report-index">
                    @for(ReportKind kind : ReportKind.values())
                        @if(ReportKind.WORK_LISTS.contains(kind) == work)
                            <dt><a href="/staff/reports/${kind.key()}">${page.t(kind.title())}</a></dt>
                            <dd>${page.t(kind.description())}</dd>
                        @endif
                    @endfor
                </dl>
            </section>
        @endfor
    </div>
`)
