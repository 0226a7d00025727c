@import org.accessio.report.Paper
@import org.accessio.report.Report
@param Paper page
@param Report report
@template.print.sheet(page = page, title = page.t(report.kind().title()), content = @`
    <div class="foot">${page.t(report.kind().title())} · ${page.t(report.scope())}</div>
    @template.print.head(page = page, repository = page.repository())
    <h1>${page.t(report.kind().title())}</h1>
    <p>${page.t(report.scope())}</p>
    <p class="muted">${page.t(report.caveat())}</p>
    <table class="headlines">
        @for(var headline : report.headlines())
            <tr>
                <th>${page.t(headline.label())}</th>
                <td>${page.t(headline.describe(page.units()))} <span class="muted">${page.t(headline.figure().remark())}</span></td>
            </tr>
        @endfor
    </table>
    @for(var listing : report.shown())
        @if(!listing.caption().isEmpty())
            <h2>${page.t(listing.caption())}</h2>
        @endif
        @if(!listing.note().isEmpty())
            <p class="muted">${page.t(listing.note())}</p>
        @endif
        <table class="listing">
            <thead>
            <tr>@for(int i : listing.across())<th class="${listing.columns().get(i).style().cssClass()}">${page.t(listing.columns().get(i).label())}</th>@endfor</tr>
            </thead>
            <tbody>
            @for(var row : listing.rows())
                <tr>@template.print.row(page = page, listing = listing, row = row)</tr>
                !{var beneath = listing.beneath(row, page.units());}
                @if(!beneath.isEmpty())
                    <tr class="beneath"><td></td><td colspan="${listing.across().size() - 1}">${page.t(beneath)}</td></tr>
                @endif
            @endfor
            @if(!listing.total().isEmpty())
                <tr class="total">@template.print.row(page = page, listing = listing, row = listing.total())</tr>
            @endif
            </tbody>
        </table>
    @endfor
`)
