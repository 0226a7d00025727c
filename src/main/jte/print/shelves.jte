@import java.util.List
@import java.util.Map
@import org.accessio.report.Paper
@param Paper page
@param List<Map.Entry<String, List<Integer>>> labels
@template.print.sheet(page = page, title = page.t("shelf.labels"), content = @`
    @for(var label : labels)
        <div class="shelf-label">
            <div class="number">${label.getKey()}</div>
            <div class="bars">@for(int bar = 0; bar < label.getValue().size(); bar++)<div class="w${label.getValue().get(bar)} ${bar % 2 == 0 ? "on" : ""}"></div>@endfor</div>
            @if(label.getValue().isEmpty())<div>${page.t("print.labels.noBars")}</div>@endif
        </div>
    @endfor
`)
