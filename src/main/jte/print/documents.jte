@import java.util.List
@import org.accessio.report.Paper
@import org.accessio.report.Printout
@param Paper page
@param List<Printout> documents
!{boolean letters = !documents.getFirst().signatures().isEmpty();}
@template.print.sheet(page = page, title = page.t(documents.getFirst().title()), content = @`
    @if(!letters)
        <div class="foot">${page.t(documents.getFirst().title())}</div>
    @endif
    @for(int i = 0; i < documents.size(); i++)
        !{Printout document = documents.get(i);}
        <div class="${i > 0 ? "next" : ""} ${letters ? "letter" : ""}">
            @template.print.head(page = page, repository = document.repository())
            @if(letters)
                <div class="addressee lines">${String.join("\n", document.addressee())}</div>
            @else
                <div class="muted">${page.t(document.kind())}</div>
            @endif
            <h1>${page.t(document.title())}</h1>
            @if(letters)
                <p>${page.t(document.opening())}</p>
            @endif
            @for(var part : document.parts())
                @if(!part.heading().isEmpty())
                    <h2>${page.t(part.heading())}</h2>
                @endif
                <table class="facts">
                    @for(var fact : part.facts())
                        <tr>
                            <th>${letters ? "" : fact.number()} ${page.t(fact.label())}</th>
                            <td>
                                @for(var value : fact.values())
                                    <div class="entry">
                                        @for(var detail : value.details())
                                            <div class="lines">@if(!detail.label().isEmpty())<span class="muted">${page.t("print.label", detail.label())}</span> @endif${page.t(detail.text())}</div>
                                        @endfor
                                    </div>
                                @endfor
                            </td>
                        </tr>
                    @endfor
                </table>
            @endfor
            @if(letters)
                <p>${page.t(document.closing())}</p>
                <div class="signatures">@for(var signature : document.signatures())<div>${page.t(signature)}</div>@endfor</div>
            @endif
        </div>
    @endfor
`)
