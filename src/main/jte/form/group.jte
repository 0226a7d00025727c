@import org.accessio.schema.Element
@import org.accessio.schema.Kind
@import org.accessio.web.Page
@import org.accessio.web.form.Editing
@import org.accessio.web.form.FormView
@param Page page
@param FormView.Group group
@param Editing editing
@param String focus
@param String note
!{Element element = group.element();}
!{boolean bare = element.kind() != Kind.ENTRY || element.isPlain();}
<fieldset class="group ${bare ? "bare" : "wide"} ${group.errors().isEmpty() ? "" : "invalid"}" id="${group.id()}" tabindex="-1">
    <legend>@template.form.name(page = page, element = element, label = page.t(element.label()))</legend>
    @if(!bare)
        <p class="hint ${note.isEmpty() ? "" : "number-offered"}">${note.isEmpty() ? page.t(element.help()) : note}</p>
    @endif
    @if(!note.isEmpty())
        <label><input type="checkbox" name="_byArrival" value="yes" checked="${editing.isNumberedByArrival()}">${page.t("form.numberByArrival")}</label>
    @endif
    @for(String error : group.errors())
        <p class="field-error">${error}</p>
    @endfor
    @for(int index = 0; index < group.slots().size(); index++)
        !{FormView.Slot slot = group.slots().get(index);}
        <fieldset class="slot" id="${slot.id()}" tabindex="-1">
            <legend class="${bare ? "visually-hidden" : null}">${slot.label()}</legend>
            <input type="hidden" name="${slot.path()}~slot" value="${editing.slotValue(element.key(), index)}">
            @for(String error : slot.errors())
                <p class="field-error">${error}</p>
            @endfor
            <div class="fields">
                @for(FormView.Field field : slot.fields())
                    @template.form.field(page = page, field = field, bare = bare, quiet = slot != group.slots().getFirst())
                @endfor
            </div>
            @if(!slot.more().isEmpty())
                <details open="${slot.moreInUse()}">
                    <summary>${page.t("form.more")}<span class="visually-hidden">: ${slot.label()}</span></summary>
                    <div class="fields">
                        @for(FormView.Field field : slot.more())
                            @template.form.field(page = page, field = field)
                        @endfor
                    </div>
                </details>
            @endif
            <div class="slot-actions">
                @for(FormView.Field box : slot.confidential())
                    <label title="${page.t(box.element().help())}"><input type="checkbox" id="${box.id()}" name="${box.path()}" value="true" checked="${box.value().equals("true")}">${box.label()}</label>
                @endfor
                @if(!bare || group.slots().size() > 1 || slot.fields().stream().anyMatch(it -> !it.value().isEmpty()))
                    <button type="submit" class="link danger" name="_do" value="remove:${slot.path()}" aria-label="${page.t("form.removeNamed", slot.label())}">${page.t("form.remove")}</button>
                @endif
            </div>
        </fieldset>
    @endfor
    @if(bare)
        <p class="hint">${page.t(element.help())}</p>
    @endif
    <button type="submit" class="link add" name="_do" value="add:${group.id()}" autofocus="${focus.equals("add:" + group.id())}">${page.t(group.slots().isEmpty() ? "form.add" : "form.addAnother")}<span class="visually-hidden">: ${page.t(element.label())}</span></button>
</fieldset>
