@import org.accessio.exchange.importing.PastImport
@import org.accessio.text.Words
@import org.accessio.web.Page
@param Page page
@param PastImport past
@param Words refusal
@template.importing.frame(page = page, title = page.t("import.page.undoNumber", past.id()), lede = page.t("import.page.undoLede"), content = @`
    @if(!refusal.isEmpty())
        <p class="notice danger" role="alert">${page.t(refusal)}</p>
    @endif
    <form class="card" action="/staff/import/${past.id()}/undo" method="post">
        @template.fragment.csrf(page = page)
        <dl class="facts">
            <dt>${page.t("import.page.files")}</dt>
            <dd>${String.join(", ", past.files())}</dd>
            <dt>${page.t("import.page.when")}</dt>
            <dd>${page.dateTime(past.at())}</dd>
            <dt>${page.t("import.page.by")}</dt>
            <dd>${past.by()}</dd>
            <dt>${page.t("import.page.toRemove")}</dt>
            <dd>${page.number(past.created())}</dd>
            <dt>${page.t("import.page.toRestore")}</dt>
            <dd>${page.number(past.updated())}</dd>
        </dl>
        <div class="actions">
            @if(past.undone())
                <span class="tag">${page.t("import.page.undoneBy", past.undoneBy())}</span>
            @elseif(refusal.isEmpty())
                <button class="danger" type="submit">${page.t("import.page.undo")}</button>
            @endif
            <a class="button secondary" href="/staff/import">${page.t("import.page.keep")}</a>
        </div>
    </form>
`)
