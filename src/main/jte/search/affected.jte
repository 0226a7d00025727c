@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param String label
@param List<StoredRecord> records
@template.fragment.table(label = label, content = @`
    <thead>
        <tr>
            <th scope="col">${page.t("search.column.record")}</th>
            <th scope="col">${page.t("search.column.type")}</th>
            <th scope="col">${page.t("search.column.preview")}</th>
        </tr>
    </thead>
    <tbody>
        @for(StoredRecord record : records)
            !{String path = RecordPaths.page(record.id());}
            <tr>
                <td><a href="${path}">${page.t(record.heading())}</a></td>
                <td>${page.t(record.type().label())}</td>
                <td>
                    @if(page.mayOpen(path + "/preview"))
                        <a href="${path}/preview">${page.t("search.preview")}</a>
                    @endif
                </td>
            </tr>
        @endfor
    </tbody>
`)
