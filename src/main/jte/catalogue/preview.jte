@import java.util.List
@import org.accessio.text.Words
@import org.accessio.web.Page
@import org.accessio.web.catalogue.RecordView
@param Page page
@param RecordView view
@param Words state
@param Boolean isPublic
@param String turtle
@param List<Words> warnings
@template.layout.staff(page = page, title = page.t("catalogue.preview.title", view.head().title()), styles = List.of("catalogue.css"), content = @`
    <div class="notice ${isPublic ? "success" : "warning"}">
        <p>${page.t(state)}</p>
        <p class="formats">
            <a href="/staff${view.path()}">${page.t("catalogue.preview.back")}</a>
            @if(isPublic)
                <a href="${view.path()}?view=public">${page.t("catalogue.preview.open")}</a>
            @endif
        </p>
    </div>
    @for(Words warning : warnings)
        <p class="notice danger">${page.t(warning)}</p>
    @endfor
    @template.fragment.heading(title = page.t(view.head().title()), above = page.t(view.head().kind()), lede = page.t(view.head().summary()))
    @template.catalogue.description(page = page, view = view, preview = true)
    <details class="no-print">
        <summary>${page.t("catalogue.preview.data")}</summary>
        <pre id="statements" class="card">${turtle}</pre>
    </details>
`)
