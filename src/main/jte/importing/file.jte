@import java.util.List
@import java.util.Map
@import java.util.stream.Stream
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.importing.FileView
@import org.accessio.web.importing.ProblemText
@param Page page
@param FileView file
@param int index
!{var table = file.options().table();}
!{var automatic = Map.entry("", page.t("import.page.automatic"));}
<section class="card import-file">
    <h2>${file.name()}</h2>
    <p class="muted">${page.t(file.format())}</p>
    @if(file.tabular())
        <div class="field-row">
            @template.fragment.field(page = page, name = "type-" + index, label = page.t("import.page.type"), value = table.type() == null ? "" : table.type().path(), options = Stream.concat(Stream.of(automatic), Stream.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION).map(type -> Map.entry(type.path(), page.t(type.pluralLabel())))).toList())
            @if(file.sheets().isEmpty())
                @template.fragment.field(page = page, name = "encoding-" + index, label = page.t("import.page.encoding"), value = file.options().encoding() == null ? "" : file.options().encoding().name(), options = Stream.concat(Stream.of(automatic), file.encodings().stream().map(name -> Map.entry(name, name))).toList())
            @else
                @template.fragment.field(page = page, name = "sheet-" + index, label = page.t("import.page.sheet"), value = table.sheet(), options = Stream.concat(Stream.of(automatic), file.sheets().stream().map(name -> Map.entry(name, name))).toList())
            @endif
        </div>
        @for(var hint : file.hints())
            <p class="notice warning"><strong>${hint.column()}</strong>: ${ProblemText.of(page.t(hint.message()))}</p>
        @endfor
        @template.fragment.table(label = page.t("import.page.columnsOf", file.name()), content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("import.heading.column")}</th>
                <th scope="col">${page.t("import.page.goesTo")}</th>
                <th scope="col">${page.t("import.page.samples")}</th>
            </tr>
            </thead>
            <tbody class="import-stacked">
            @for(int i : file.order())
                !{var match = file.matches().get(i);}
                <tr class="${match.target().isElement() ? null : "import-unmatched"}">
                    <th scope="row"><label for="column-${index}-${i}">${match.heading()}</label>@if(match.doubtful()) <span class="tag warning">${page.t("import.page.check")}</span>@endif</th>
                    <td>
                        <select id="column-${index}-${i}" name="column-${index}-${i}">
                            @for(var target : file.targets().get(i).entrySet())
                                <option value="${target.getKey().toString()}" selected="${target.getKey().equals(match.target())}">${page.t(target.getValue())}</option>
                            @endfor
                        </select>
                        <p class="hint">${page.t(match.why())}</p>
                        @if(match.doubtful())
                            <label><input type="checkbox" name="sure-${index}-${i}"> ${page.t("import.page.confirmColumn")}<span class="visually-hidden">: ${match.heading()}</span></label>
                        @endif
                        @for(var renamed : match.renamed())
                            !{String chosen = renamed.correction().isEmpty() ? renamed.term().english() : renamed.correction();}
                            <label>${page.t("import.page.valueMeans", renamed.value())}
                                <select name="term-${index}-${i}-${renamed.value()}">
                                    @for(var term : renamed.others())
                                        <option value="${term.english()}" selected="${term.english().equals(chosen)}">${page.t(term)}</option>
                                    @endfor
                                    <option value="note" selected="${chosen.equals("note")}">${page.t("layout.target.note")}</option>
                                </select>
                            </label>
                        @endfor
                    </td>
                    <td class="muted">@for(var value : match.read())<div class="import-samples">${page.t(value)}</div>@endfor</td>
                </tr>
            @endfor
            </tbody>
        `)
    @endif
</section>
