@import java.util.List
@import org.accessio.bulk.Shelves
@import org.accessio.schema.Keys
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param String label
@param List<Shelves.Box> boxes
@template.fragment.table(label = label, content = @`
    <thead>
        <tr>
            @for(String column : List.of("record", "box", "barcode", "location"))
                <th scope="col">${page.t("report.column." + column)}</th>
            @endfor
        </tr>
    </thead>
    <tbody class="stacked">
        @for(var box : boxes)
            <tr>
                <td><a href="${RecordPaths.page(box.record())}">${page.t(box.heading())}</a></td>
                <td>${box.container().text(Keys.CONTAINER_LABEL).orElse("")}</td>
                <td>${box.barcode()}</td>
                <td>${box.place()}</td>
            </tr>
        @endfor
    </tbody>
`)
