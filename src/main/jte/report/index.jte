@import java.util.List
@import org.accessio.report.FiscalYear
@import org.accessio.report.ReportKind
@import org.accessio.web.Page
@param Page page
@param Integer year
@param FiscalYear calendar
@template.layout.staff(page = page, title = page.t("web.nav.reports"), styles = List.of("report.css"), content = @`
    @template.fragment.heading(title = page.t("web.nav.reports"), lede = page.t("report.index.lede"))
    <div class="report-index">
        @for(ReportKind kind : java.util.stream.Stream.of(ReportKind.values()).filter(it -> page.mayEdit() || it != ReportKind.VALUATIONS).toList())
            <section class="card">
                <h2><a href="/staff/reports/${kind.key()}">${page.t(kind.title())}</a></h2>
                <p class="muted">${page.t(kind.description())}</p>
                @if(kind.takesPeriod())
                    <p class="periods">
                        @for(int ago = 0; ago < 2; ago++)
                            <a href="/staff/reports/${kind.key()}?from=${calendar.from(year - ago)}&amp;to=${calendar.to(year - ago)}"><span class="visually-hidden">${page.t(kind.title())}, </span>${calendar.name(year - ago)}</a>
                        @endfor
                    </p>
                @endif
            </section>
        @endfor
    </div>
`)
