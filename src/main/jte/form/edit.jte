@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.form.Editing
@import org.accessio.web.form.FormView
@import org.accessio.web.record.RecordPaths
@param Page page
@param Editing editing
@param FormView form
!{StoredRecord stored = editing.stored().orElse(null);}
!{StoredRecord parent = editing.parent().orElse(null);}
!{String title = stored == null ? page.t(editing.isOffer() ? "offer.new" : "form.new." + editing.type().path()) : page.t("form.edit", stored.heading());}
!{String back = stored != null ? RecordPaths.page(stored.id()) : parent != null ? RecordPaths.page(parent.id()) : "/staff/" + editing.type().path();}
@template.layout.staff(page = page, title = form.errors().isEmpty() && !editing.isConflict() ? title : page.t("form.errorTitle", title), styles = List.of("form.css", "suggest.css"), scripts = List.of("form.js", "suggest.js", "scan.js"), typedIn = "record", content = @`
    <div class="record-form">
        @template.fragment.heading(title = title, above = parent == null ? "" : page.t(parent.heading()),
            lede = stored == null && editing.type() == RecordType.ACCESSION ? page.t(editing.isOffer() ? "offer.lede" : "form.shortLede") : editing.numberOnArrival().map(it -> page.t("offer.arrivalLede", it)).orElse(""))
        @template.fragment.errors(page = page, errors = form.errors())
        
        @for(var caution : editing.cautions())
            <p class="notice warning">${page.t(caution)}</p>
        @endfor
        @if(!editing.warnings().isEmpty())
            <div class="notice warning">
                @for(var warning : editing.warnings())
                    <p>${page.t(warning)}</p>
                @endfor
                <p><a href="#warningAcknowledged">${page.t("form.acknowledge")}</a></p>
            </div>
        @endif
        <form id="record" method="post" action="${editing.stored().isPresent() ? page.path() : "/staff/" + editing.type().path() + "/new"}" novalidate autocomplete="off" data-shown-by-server data-unknown="${page.t("form.unknown")}">
            <%-- Enter presses a form's first button, which must not be Add, Remove or Unknown. --%>
            <button type="submit" class="default-button" tabindex="-1" aria-hidden="true"></button>
            @template.fragment.csrf(page = page)
            <input type="hidden" name="_once" value="${editing.once()}">
            <input type="hidden" name="_shown" value="${editing.shownKeys()}">
            <input type="hidden" name="_version" value="${stored == null ? 0 : stored.version()}">
            <input type="hidden" name="_offered" value="${editing.offeredNumber()}">
            <input type="hidden" name="_warned" value="${editing.warnedOf()}">
            <input type="hidden" name="_from" value="${editing.fromAccession()}">
            @if(editing.isConflict())
                @template.form.conflicts(page = page, editing = editing)
            @endif
            @for(FormView.Part part : form.parts())
                <section class="card">
                    <h2>${part.label()}</h2>
                    <div class="fields">
                        @for(FormView.Group group : part.groups())
                            @if(group.single().isEmpty())
                                @template.form.group(page = page, group = group, editing = editing, focus = form.focus(),
                                    note = group.id().equals("identifier") && !editing.offeredNumber().isEmpty() ? page.t("form.numberOffered", editing.offeredNumber()) : "")
                            @else
                                @template.form.field(page = page, field = group.single().getFirst())
                            @endif
                        @endfor
                    </div>
                </section>
            @endfor
            @if(stored != null)
                <div class="card">
                    @template.fragment.field(page = page, name = "_note", label = page.t("form.note"), value = editing.note(), hint = page.t("form.noteHint"))
                </div>
            @endif
            <div class="actions save-bar">
                <button type="submit">${page.t("form.save")}</button>
                <a href="${back}">${page.t("form.cancel")}</a>
                <span class="muted">${page.t("form.nothingStored")}</span>
            </div>
        </form>
    </div>
`)
