@import java.util.List
@import org.accessio.register.TermList
@import org.accessio.text.Words
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.TermRow
@param Page page
@param TermList list
@param List<TermRow> rows
@param Words typed
@param List<FieldError> errors
@template.admin.frame(page = page, title = page.t(list.label()), lede = page.t("admin.terms.listLede"), content = @`
    @template.fragment.errors(page = page, errors = errors)
    <div class="with-aside">
        @if(rows.isEmpty())
            <p class="empty">${page.t("admin.terms.none")}</p>
        @else
            @template.fragment.table(label = page.t(list.label()), content = @`
                <thead>
                <tr>
                    <th scope="col">${page.t("admin.terms.term")}</th>
                    <th scope="col">${page.t("admin.terms.translation")}</th>
                    <th scope="col" class="number">${page.t("admin.terms.records")}</th>
                    <th scope="col">${page.t("admin.terms.notes")}</th>
                </tr>
                </thead>
                <tbody>
                @for(TermRow row : rows)
                    !{var term = row.term();}
                    <tr>
                        <td><a href="${row.path()}">${page.t(term.label())}</a></td>
                        <td lang="${page.otherLanguage().tag()}">${term.label().in(page.otherLanguage())}</td>
                        <td class="number">${page.number(row.uses())}</td>
                        <td>
                            @for(var meaning : term.meanings().stream().sorted().toList())<span class="tag success">${page.t(meaning.label())}</span> @endfor
                            @if(term.isLocal())<span class="tag info">${page.t("admin.term.local")}</span> @endif
                            @if(term.isEssential())<span class="tag">${page.t("admin.term.essential")}</span> @endif
                            @if(term.retired())<span class="tag warning">${page.t("admin.term.retired")}</span> @endif
                        </td>
                    </tr>
                @endfor
                </tbody>
            `)
        @endif
        <form class="card" action="${TermRow.path(list)}" method="post">
            <h2>${page.t("admin.terms.add")}</h2>
            <p class="hint">${page.t("admin.terms.addHint")}</p>
            @template.fragment.csrf(page = page)
            @template.fragment.field(page = page, name = "english", label = page.t("admin.term.english"), value = typed.english(), autocomplete = "off", errors = errors)
            @template.fragment.field(page = page, name = "french", label = page.t("admin.term.french"), value = typed.french(), autocomplete = "off", errors = errors)
            <div class="actions"><button type="submit">${page.t("admin.terms.addButton")}</button></div>
        </form>
    </div>
`)
