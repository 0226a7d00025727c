@import org.accessio.changeset.ChangePreview
@import org.accessio.web.Page
@import org.accessio.web.change.Previews
@param Page page
@param ChangePreview preview
@param boolean withRecords = true
!{var pagination = Previews.pagination(page, preview);}
<section class="preview" id="preview">
    <h2>${page.t("change.previewTitle")}</h2>
    @if(preview.revealing() > 0)
        <p class="notice warning">${page.count("change.revealing", preview.revealing())}</p>
    @endif
    @if(preview.lines().isEmpty())
        <p class="empty">${page.t("change.nothing")}</p>
    @else
        @template.fragment.table(label = page.t("change.previewTitle"), content = @`
            <thead>
            <tr>
                @if(withRecords)
                    <th scope="col">${page.t("change.record")}</th>
                @endif
                <th scope="col">${page.t("history.field")}</th>
                <th scope="col">${page.t("history.before")}</th>
                <th scope="col">${page.t("history.after")}</th>
                <th scope="col">${page.t("change.reach")}</th>
            </tr>
            </thead>
            <tbody class="stacked">
            @for(ChangePreview.Line line : pagination.of(preview.lines()))
                <tr>
                    @if(withRecords)
                        <td>${page.t(line.heading())}</td>
                    @endif
                    <td>${page.t(line.field())}</td>
                    <td class="lines" data-label="${page.t("history.before")}">${page.t(line.before())}</td>
                    <td class="lines" data-label="${page.t("history.after")}">${line.after().isEmpty() ? "—" : page.t(line.after())}</td>
                    <td>@if(line.reach() != ChangePreview.Reach.STAFF)<span class="tag ${line.reach() == ChangePreview.Reach.REVEALS ? "warning" : "info"}">${page.t(line.reach().label())}</span>@endif</td>
                </tr>
            @endfor
            </tbody>
        `)
        @template.fragment.pagination(page = page, pagination = pagination)
        <p>
            @if(preview.unlisted() > 0)
                ${page.count("change.unlisted", preview.unlisted())}
            @endif
            <a href="${page.with("download", "csv")}">${page.t("change.download")}</a>
        </p>
    @endif
</section>
