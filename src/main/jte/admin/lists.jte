@import java.util.List
@import java.util.Map
@import java.util.stream.Collectors
@import org.accessio.register.Term
@import org.accessio.register.TermList
@import org.accessio.web.Page
@import org.accessio.web.admin.TermRow
@param Page page
@param List<Map.Entry<TermList, List<Term>>> lists
!{int examples = 4;}
@template.admin.frame(page = page, title = page.t("admin.tab.terms"), lede = page.t("admin.terms.lede"), content = @`
    @template.fragment.table(label = page.t("admin.tab.terms"), content = @`
        <thead>
        <tr>
            <th scope="col">${page.t("admin.terms.list")}</th>
            <th scope="col" class="number">${page.t("admin.tab.terms")}</th>
            <th scope="col">${page.t("admin.terms.examples")}</th>
        </tr>
        </thead>
        <tbody>
        @for(var list : lists)
            <tr>
                <td><a href="${TermRow.path(list.getKey())}">${page.t(list.getKey().label())}</a></td>
                <td class="number">${page.number(list.getValue().size())}</td>
                <td class="muted">${list.getValue().stream().limit(examples).map(term -> page.t(term.label())).collect(Collectors.joining(", "))}${list.getValue().size() > examples ? "…" : ""}</td>
            </tr>
        @endfor
        </tbody>
    `)
`)
