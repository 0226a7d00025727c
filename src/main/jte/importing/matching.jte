@import java.util.List
@import java.util.Map
@import org.accessio.exchange.importing.ImportOptions
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.importing.FileView
@param Page page
@param String path
@param List<FileView> files
@param List<FieldError> errors
!{ImportOptions options = files.getFirst().options();}
@template.importing.frame(page = page, title = page.t("import.page.match"), lede = page.t("import.page.matchLede"), step = 2, content = @`
    @template.fragment.errors(page = page, errors = errors)
    <form id="choices" action="${path}/matching" method="post">
        @template.fragment.csrf(page = page)
        @for(int i = 0; i < files.size(); i++)
            @template.importing.file(page = page, file = files.get(i), index = i)
        @endfor
        <section class="card">
            <h2>${page.t("import.page.options")}</h2>
            <div class="field-row">
                @template.fragment.field(page = page, name = "dateOrder", label = page.t("import.page.dateOrder"), value = options.table().dateOrder().name(), options = List.of(Map.entry("UNDECIDED", page.t("import.page.ask")), Map.entry("DAY_FIRST", page.t("import.page.dayFirst")), Map.entry("MONTH_FIRST", page.t("import.page.monthFirst"))))
                @template.fragment.field(page = page, name = "decimalMark", label = page.t("import.page.decimalMark"), value = options.table().decimalMark().name(), options = List.of(Map.entry("UNDECIDED", page.t("import.page.ask")), Map.entry("COMMA", page.t("import.page.comma")), Map.entry("POINT", page.t("import.page.point"))))
            </div>
            <div class="import-choices">
                @for(var choice : List.of(Map.entry(ImportOptions.Choice.MERGE_DUPLICATES, page.t("import.page.merge")), Map.entry(ImportOptions.Choice.SUFFIX_DUPLICATES, page.t("import.page.suffix")), Map.entry(ImportOptions.Choice.UPDATE_EXISTING, page.t("import.page.update")), Map.entry(ImportOptions.Choice.STRICT, page.t("import.page.strict")), Map.entry(ImportOptions.Choice.PUBLISH, page.t("import.page.publish"))))
                    <label><input type="checkbox" name="${choice.getKey().name()}" checked="${options.has(choice.getKey())}"> ${choice.getValue()}</label>
                @endfor
            </div>
            @if(files.stream().anyMatch(FileView::tabular))
                <div class="field-row">
                    @template.fragment.field(page = page, name = "saveAs", label = page.t("import.page.saveAs"), hint = page.t("import.page.saveAsHint"), autocomplete = "off")
                </div>
            @endif
        </section>
        <div class="actions">
            <button type="submit">${page.t("import.page.previewButton")}</button>
            <button class="secondary" type="submit" formaction="${path}/cancel">${page.t("import.page.cancel")}</button>
        </div>
    </form>
`)
