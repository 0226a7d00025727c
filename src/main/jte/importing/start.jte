@import java.util.List
@import java.util.Map
@import java.util.stream.Stream
@import org.accessio.exchange.importing.PastImport
@import org.accessio.exchange.table.Limits
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param List<PastImport> past
@param List<String> matchings
@param Map<String, String> unfinished
@param List<FieldError> errors
@template.importing.frame(page = page, title = page.t("import.page.title"), lede = page.t("import.page.lede"), step = 1, content = @`
    @template.fragment.errors(page = page, errors = errors)
    @for(var upload : unfinished.entrySet())
        <p class="notice info"><a href="${upload.getKey()}">${page.t("import.page.continue", upload.getValue())}</a></p>
    @endfor
    <div class="with-aside">
        <form class="card" action="/staff/import" method="post" enctype="multipart/form-data">
            @template.fragment.csrf(page = page)
            <div class="field">
                <label for="files">${page.t("import.page.files")}</label>
                <p class="hint" id="files-hint">${page.t("import.page.filesHint", Limits.FILE_BYTES / 1_000_000, page.number(Limits.ROWS))}</p>
                <input id="files" name="files" type="file" multiple aria-describedby="files-hint" aria-invalid="${errors.isEmpty() ? null : "true"}">
            </div>
            @if(!matchings.isEmpty())
                @template.fragment.field(page = page, name = "matching", label = page.t("import.page.savedMatching"), options = Stream.concat(Stream.of(Map.entry("", page.t("import.page.automatic"))), matchings.stream().map(name -> Map.entry(name, name))).toList())
            @endif
            <div class="actions"><button type="submit">${page.t("import.page.upload")}</button></div>
        </form>
        <div>
            <h2>${page.t("import.page.formats")}</h2>
            <ul>
                <li>${page.t("import.page.formats.sheets")}</li>
                <li>${page.t("import.page.formats.systems")}</li>
                <li>${page.t("import.page.formats.own")}</li>
            </ul>
            @if(page.mayOpen("/staff/export"))
                <p><a href="/staff/export">${page.t("import.page.template")}</a></p>
            @endif
        </div>
    </div>
    <h2>${page.t("import.page.past")}</h2>
    @if(past.isEmpty())
        <p class="empty">${page.t("import.past.none")}</p>
    @else
        @template.fragment.table(label = page.t("import.page.pastTable"), content = @`
            <thead>
            <tr>
                <th scope="col" class="number">${page.t("import.page.number")}</th>
                <th scope="col">${page.t("import.page.when")}</th>
                <th scope="col">${page.t("import.page.by")}</th>
                <th scope="col">${page.t("import.page.files")}</th>
                <th scope="col" class="number">${page.t("import.fact.created")}</th>
                <th scope="col" class="number">${page.t("import.fact.updated")}</th>
                <th scope="col"><span class="visually-hidden">${page.t("import.page.undo")}</span></th>
            </tr>
            </thead>
            <tbody>
            @for(PastImport one : past)
                <tr>
                    <td class="number">${one.id()}</td>
                    <td class="nowrap">${page.dateTime(one.at())}</td>
                    <td>${one.by()}</td>
                    <td>${String.join(", ", one.files().stream().limit(5).toList())}${one.files().size() > 5 ? ", …" : ""}</td>
                    <td class="number">${page.number(one.created())}</td>
                    <td class="number">${page.number(one.updated())}</td>
                    <td>
                        @if(one.undone())
                            <span class="tag">${page.t("import.page.undoneBy", one.undoneBy())}</span>
                        @else
                            <a class="nowrap" href="/staff/import/${one.id()}/undo">${page.t("import.page.undoNumber", one.id())}</a>
                        @endif
                    </td>
                </tr>
            @endfor
            </tbody>
        `)
    @endif
`)
