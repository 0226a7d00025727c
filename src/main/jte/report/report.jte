@import java.util.List
@import java.util.stream.Stream
@import org.accessio.measure.UnitSystem
@import org.accessio.report.Report
@import org.accessio.report.ReportFormat
@import org.accessio.web.Addresses
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@import org.accessio.web.report.ReportView
@param Page page
@param ReportView view
@param UnitSystem units

@param Integer pageNumber
@param Report report = null
!{var form = view.form();}
!{var formats = Stream.of(ReportFormat.values()).filter(it -> page.mayOpen("/staff/reports/" + form.kind().key() + "." + it.extension())).toList();}
!{String title = page.t(form.kind().title());}
@template.layout.staff(page = page, title = title, styles = List.of("report.css"), scripts = List.of("report.js"), content = @`
    @template.fragment.heading(title = title, above = page.t("web.nav.reports"), lede = page.t(form.kind().description()), actions = report == null || formats.isEmpty() ? null : @`
        <span class="muted">${page.t("report.download")}</span>
        @for(ReportFormat format : formats)
            <a class="button secondary small" href="${view.download(format)}" data-download>${format.name()}</a>
        @endfor
    `)
    @template.fragment.errors(page = page, errors = form.errors())
    @template.report.form(page = page, view = view)
    @if(report != null)
        <h2>${page.t(report.scope())}</h2>
        <dl class="headlines">
            @for(var headline : report.headlines())
                <div>
                    <dt>${page.t(headline.label())}</dt>
                    <dd>
                        @if(headline.figure().describe(units).isEmpty())
                            ${page.t(headline.describe(units))}
                        @endif
                        @template.report.figure(page = page, figure = headline.figure(), units = units)
                    </dd>
                </div>
            @endfor
        </dl>
        @if(!report.caveat().isEmpty())
            <p class="${report.warning().isEmpty() ? "hint" : "notice warning"}">${page.t(report.caveat())}</p>
        @endif
        !{var pagination = new Pagination(pageNumber, 100, report.shown().stream().mapToInt(it -> it.rows().size()).max().orElse(0));}
        @for(var listing : report.shown())
            @if(!listing.caption().isEmpty())
                <h2 id="${listing.key()}">${page.t(listing.caption())} <span class="muted">(${page.count("report.rows", listing.rows().size())})</span></h2>
            @endif
            @if(!listing.note().isEmpty())
                <p class="hint">${page.t(listing.note())}</p>
            @endif
            @if(listing.rows().isEmpty())
                <p class="empty">${page.t(form.from().isEmpty() && form.to().isEmpty() ? "report.empty" : "report.emptyPeriod")}</p>
            @else
                @template.fragment.table(label = listing.caption().isEmpty() ? title : page.t(listing.caption()), content = @`
                    <thead>
                    <tr>
                        @for(var column : listing.columns())
                            <th scope="col" class="${column.style().cssClass()}">@if(listing.key().equals("figures"))<a href="${view.opening(column.key())}">${page.t(column.label())}</a>@else${page.t(column.label())}@endif</th>
                        @endfor
                    </tr>
                    </thead>
                    <tbody>
                    @for(var row : listing.key().equals("figures") ? listing.rows() : pagination.of(listing.rows()))
                        @template.report.row(page = page, listing = listing, row = row, units = units)
                    @endfor
                    </tbody>
                    @if(!listing.total().isEmpty())
                        <tfoot>@template.report.row(page = page, listing = listing, row = listing.total(), units = units)</tfoot>
                    @endif
                `)
            @endif
        @endfor
        @if(pagination.last() > 1)
            <p class="hint">${page.t("report.paged", pagination.number(), pagination.last())}</p>
        @endif
        @template.fragment.pagination(page = page, pagination = pagination)
        <div class="queries no-print">
            @for(int i = 0; i < report.queries().size(); i++)
                <details>
                    <summary>${page.t(report.queryTitle(i))}</summary>
                    !{String link = "/staff/query?query=" + Addresses.encode(report.queries().get(i));}
                    @if(page.mayOpen("/staff/query") && link.length() < 7000)
                        <p><a href="${link}">${page.t("report.openQuery")}</a></p>
                    @endif
                    <pre><code>${report.queries().get(i)}</code></pre>
                </details>
            @endfor
        </div>
    @endif
`)
