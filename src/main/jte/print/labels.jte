@import java.util.List
@import org.accessio.report.BoxLabel
@import org.accessio.report.Paper
@param Paper page
@param List<BoxLabel> labels
@template.print.sheet(page = page, title = page.t("print.labels"), content = @`
    @for(int first = 0; first < labels.size(); first += 10)
        <div class="sheet ${first > 0 ? "next" : ""}">
            @for(int i = first; i < Math.min(first + 10, labels.size()); i++)
                !{BoxLabel label = labels.get(i); List<Integer> bars = label.bars();}
                <div class="label column${i % 2} row${i % 10 / 2}">
                    <div class="words">
                        <div>${label.repository()}</div>
                        <div class="box">${page.t(label.container())}</div>
                        <div class="number">${label.number()}</div>
                        <div class="title">${label.title()}${label.title().isEmpty() || label.dates().isEmpty() ? "" : " · "}${label.dates()}</div>
                        <div>${label.location()}</div>
                    </div>
                    <div class="code">
                        <div class="bars">@for(int bar = 0; bar < bars.size(); bar++)<div class="w${bars.get(bar)} ${bar % 2 == 0 ? "on" : ""}"></div>@endfor</div>
                        <div>${label.barcode()}@if(bars.isEmpty() && !label.barcode().isEmpty()) (${page.t("print.labels.noBars")})@endif</div>
                    </div>
                </div>
            @endfor
        </div>
    @endfor
`)
