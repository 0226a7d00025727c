@import java.util.List
@import org.accessio.account.SecurityLog
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@param Page page
@param List<SecurityLog.Line> lines
@param Pagination pagination
@template.admin.frame(page = page, title = page.t("admin.tab.log"), lede = page.t("log.lede"), content = @`
    @template.fragment.table(label = page.t("admin.tab.log"), content = @`
        <thead>
            <tr>
                @for(String column : List.of("at", "user", "event", "subject", "address"))
                    <th scope="col">${page.t("log.column." + column)}</th>
                @endfor
            </tr>
        </thead>
        <tbody class="stacked">
            @for(var line : lines)
                <tr>
                    <td class="nowrap">${page.dateTime(line.at())}</td>
                    <td>${line.user()}</td>
                    <td>${page.t(line.event().label())}</td>
                    <td>${line.subject()}</td>
                    <td>${line.address()}</td>
                </tr>
            @endfor
        </tbody>
    `)
    @template.fragment.pagination(page = page, pagination = pagination)
`)
