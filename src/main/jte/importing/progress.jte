@import org.accessio.web.Page
@param Page page
@param String path
@param boolean preview
@param long done
@param long total
@template.importing.frame(page = page, title = preview ? page.t("import.page.checking") : page.t("import.page.importing"), step = preview ? 3 : 4, content = @`
    <form class="card" action="${path}/cancel" method="post">
        @template.fragment.csrf(page = page)
        <label for="progress">${done == 0 ? page.t("import.page.reading", page.number(total)) : page.count("import.progress", done, page.number(total))}</label>
        <progress id="progress" value="${done}" max="${Math.max(1, total)}"></progress>
        <p class="hint">${page.t("import.page.progressHint")}</p>
        <div class="actions">
            <a class="button secondary" href="${path}">${page.t("import.page.refresh")}</a>
            <button class="secondary" type="submit">${page.t("import.page.cancel")}</button>
        </div>
    </form>
`)
