@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.record.Change
@param Page page
@param List<Change> changes
@param String label
@if(changes.isEmpty())
    <p class="muted">${page.t("history.noChange")}</p>
@else
    @template.fragment.table(label = label, content = @`
        <thead>
            <tr>
                <th scope="col">${page.t("history.field")}</th>
                <th scope="col">${page.t("history.before")}</th>
                <th scope="col">${page.t("history.after")}</th>
            </tr>
        </thead>
        <tbody class="stacked">
            @for(Change change : changes)
                <tr>
                    <th scope="row">${change.field()}</th>
                    <td class="lines" data-label="${page.t("history.before")}">${change.before()}</td>
                    <td class="lines" data-label="${page.t("history.after")}">${change.after()}</td>
                </tr>
            @endfor
        </tbody>
    `)
@endif
