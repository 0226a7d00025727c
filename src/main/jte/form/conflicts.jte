@import org.accessio.web.Page
@import org.accessio.web.form.Clash
@import org.accessio.web.form.Editing
@param Page page
@param Editing editing
!{var theirs = editing.theirs().orElseThrow();}
<section class="notice warning conflicts" id="conflicts" role="alert">
    <h2>${page.t("form.conflict.title", theirs.savedBy())}</h2>
    <p>${page.t("form.conflict.text", page.dateTime(theirs.savedAt()))}</p>
    <input type="hidden" name="_collided" value="yes">
    @for(Clash clash : editing.clashes())
        <fieldset>
            <legend>${page.t(clash.field())}</legend>
            <p class="hint">${page.t(clash.why())}</p>
            <label><input type="radio" name="${clash.name()}" value="mine" checked="${clash.chosen().equals("mine")}" disabled="${!clash.mineAllowed()}"><span class="lines">${page.t("form.conflict.mine", clash.mine())}</span></label>
            <label><input type="radio" name="${clash.name()}" value="theirs" checked="${clash.chosen().equals("theirs")}"><span class="lines">${page.t("form.conflict.stored", clash.theirs())}</span></label>
        </fieldset>
    @endfor
    <details>
        <summary>${page.t("form.conflict.theirs")}</summary>
        @template.history.changes(page = page, changes = editing.changedMeanwhile(), label = page.t("form.conflict.theirs"))
    </details>
</section>
