@import java.util.List
@import org.accessio.bulk.Shelves
@import org.accessio.text.Words
@import org.accessio.web.Page
@param Page page
@param String to
@param String scans
@param List<Words> problems = java.util.List.of()
@param Shelves.Checked checked = null
@template.layout.staff(page = page, title = page.t("shelf.move"), scripts = List.of("scan.js"), content = @`
    @template.fragment.heading(title = page.t("shelf.move"), lede = page.t("shelf.moveLede"))
    @if(!problems.isEmpty())
        <ul class="notice danger" id="problems">
            @for(Words problem : problems)<li>${page.t(problem)}</li>@endfor
        </ul>
    @endif
    @if(checked != null)
        <p class="notice ${checked.missing().isEmpty() && checked.misplaced().isEmpty() ? "success" : "warning"}" role="status">${page.t("shelf.checked", checked.inPlace(), checked.missing().size(), checked.misplaced().size())}</p>
        @if(!checked.missing().isEmpty())
            <section id="missing">
                <h2>${page.t("shelf.missing")}</h2>
                @template.shelf.list(page = page, label = page.t("shelf.missing"), boxes = checked.missing())
            </section>
        @endif
        @if(!checked.misplaced().isEmpty())
            <section id="misplaced">
                <h2>${page.t("shelf.misplaced")}</h2>
                @template.shelf.list(page = page, label = page.t("shelf.misplaced"), boxes = checked.misplaced())
            </section>
        @endif
    @endif
    <form class="card prose" id="scan" method="post" action="/staff/move" autocomplete="off">
        @template.fragment.csrf(page = page)
        <div class="field">
            <label for="to">${page.t("shelf.shelf")}</label>
            <input id="to" name="to" type="text" value="${to}" autofocus="${to.isEmpty()}">
        </div>
        <div class="field">
            <label for="scans">${page.t("shelf.scans")}</label>
            <textarea id="scans" name="scans" rows="6" autocapitalize="off" spellcheck="false" autofocus="${!to.isEmpty() && checked == null}">${scans}</textarea>
        </div>
        <div class="actions">
            <button type="submit">${page.t("shelf.moveHere")}</button>
            <button class="secondary" type="submit" name="check" value="yes">${page.t("shelf.check")}</button>
        </div>
        <div class="field" id="from-file" hidden>
            <label for="file">${page.t("shelf.file")}</label>
            <input id="file" type="file">
        </div>
    </form>
`)
