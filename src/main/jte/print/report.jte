@import org.accessio.report.Paper
@import org.accessio.report.Report
@param Paper page
@param Report report
@template.print.sheet(page = page, title = page.t(report.kind().title()), shape = "wide", content = @`
    <div class="foot">${page.t(report.kind().title())} · ${page.t(report.scope())}</div>
    @template.print.head(page = page, repository = page.repository())
    <h1>${page.t(report.kind().title())}</h1>
    <p>${page.t(report.scope())}</p>
    <p class="muted">${page.t(report.caveat())}</p>
    <table class="headlines">
        <tr>@for(var headline : report.headlines())<th>${page.t(headline.label())}</th>@endfor</tr>
        <tr>@for(var headline : report.headlines())<td>${page.t(headline.describe(page.units()))} ${page.t(headline.figure().remark())}</td>@endfor</tr>
    </table>
    @for(var listing : report.listings())
        @if(!listing.caption().isEmpty())
            <h2>${page.t(listing.caption())}</h2>
        @endif
        @if(!listing.note().isEmpty())
            <p class="muted">${page.t(listing.note())}</p>
        @endif
        <table class="listing">
            <thead>
            <tr>@for(var column : listing.columns())<th class="${column.style().name()}">${page.t(column.label())}</th>@endfor</tr>
            </thead>
            <tbody>
            @for(var row : listing.rows())
                <tr>@template.print.row(page = page, listing = listing, row = row)</tr>
            @endfor
            @if(!listing.total().isEmpty())
                <tr class="total">@template.print.row(page = page, listing = listing, row = listing.total())</tr>
            @endif
            </tbody>
        </table>
    @endfor
`)
