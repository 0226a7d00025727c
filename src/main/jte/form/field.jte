@import org.accessio.schema.Element
@import org.accessio.schema.Kind
@import org.accessio.web.Page
@import org.accessio.web.form.FormView
@import org.accessio.web.record.Understanding
@param Page page
@param FormView.Field field
@param boolean bare = false
@param boolean quiet = false
<%-- A bare field is the only one of its entry, so the group's legend and help stand for its own. A quiet one repeats help that is in view above. --%>
!{Element element = field.element();}
!{Kind kind = element.kind() == Kind.FLAG && !field.options().isEmpty() ? Kind.TERM : element.kind();}
!{String id = field.id();}
!{String help = bare ? "" : page.t(element.help());}
!{boolean reads = kind == Kind.DATE || kind == Kind.EXTENT || Understanding.readsEntry(element);}
!{String notes = ((help.isEmpty() ? "" : id + "-hint") + (field.errors().isEmpty() ? "" : " " + id + "-error") + (reads ? " " + id + "-read" : "")).strip();}
!{String describedBy = notes.isEmpty() ? null : notes;}
!{String invalid = field.errors().isEmpty() ? null : "true";}
!{String required = element.is(Element.Trait.MANDATORY) && !bare ? "true" : null;}
<%-- A one-line input would drop the line breaks of a value that came from a file or the API. --%>
!{boolean lines = kind == Kind.LONG_TEXT || field.value().contains("\n");}
<div class="field ${kind == Kind.FLAG ? "flag" : ""} ${lines ? "long" : ""}">
    @if(kind == Kind.FLAG)
        <label><input type="checkbox" id="${id}" name="${field.path()}" value="true" checked="${field.value().equals("true")}" aria-describedby="${describedBy}" aria-invalid="${invalid}">${field.label()}</label>
    @elseif(bare)
        <label for="${id}" class="visually-hidden">${field.label()}</label>
    @else
        <label for="${id}">@template.form.name(page = page, element = element, label = field.label())</label>
    @endif
    @if(!field.errors().isEmpty())
        <p class="field-error" id="${id}-error">${String.join(" ", field.errors())}</p>
    @endif
    @if(kind == Kind.TERM)
        <select id="${id}" name="${field.path()}" aria-describedby="${describedBy}" aria-invalid="${invalid}" aria-required="${required}" autofocus="${field.focused()}">
            <option value="">${element.kind() == Kind.FLAG ? page.t("form.asTheWordsSay") : ""}</option>
            @for(FormView.Option option : field.options())
                <option value="${option.value()}" selected="${option.chosen()}">${option.label()}</option>
            @endfor
        </select>
    @elseif(kind == Kind.LINK)
        @template.record.suggest(page = page, id = id, name = field.path(), types = element.linkTypes(), value = field.value(), iri = field.iri(), describedBy = describedBy, invalid = invalid, focused = field.focused())
    @elseif(kind != Kind.FLAG)
        <div class="control">
            @if(lines)
                <textarea id="${id}" name="${field.path()}" data-reads="${reads ? kind.name() : null}" rows="${Math.min(12, Math.max(2, (int) field.value().lines().count() + field.value().length() / 90))}" aria-describedby="${describedBy}" aria-invalid="${invalid}" aria-required="${required}" autofocus="${field.focused()}">${field.value()}</textarea>
            @else
                <input id="${id}" name="${field.path()}" type="text" value="${field.value()}" inputmode="${kind == Kind.COUNT ? "numeric" : kind == Kind.URL ? "url" : null}" placeholder="${kind == Kind.DAY ? page.t("form.dayPattern") : null}" list="${field.options().isEmpty() ? null : id + "-list"}" data-reads="${reads ? kind.name() : null}" aria-describedby="${describedBy}" aria-invalid="${invalid}" aria-required="${required}" autofocus="${field.focused()}">
            @endif
            @if(element.is(Element.Trait.MAY_BE_UNKNOWN))
                <button type="submit" class="secondary small" name="_do" value="unknown:${field.path()}" data-unknown-for="${id}" aria-describedby="${help.isEmpty() ? null : id + "-hint"}">${page.t("form.unknown")}</button>
            @endif
        </div>
        @if(!field.options().isEmpty())
            <datalist id="${id}-list">@for(FormView.Option option : field.options())<option value="${option.value()}"></option>@endfor</datalist>
        @endif
    @endif
    @if(reads)
        <p class="understood" id="${id}-read" aria-live="polite">${field.understood()}</p>
    @endif
    @if(!help.isEmpty())
        <p class="hint ${quiet ? "visually-hidden" : ""}" id="${id}-hint">${help}</p>
    @endif
</div>
@if(!field.units().isEmpty())
    <div class="field">
        <label for="${id}-unit">${page.t("form.extentType")}</label>
        <select id="${id}-unit" name="${field.path()}~unit" data-unit-for="${id}">
            <option value="">${page.t("form.unitAsTyped")}</option>
            @for(FormView.Option option : field.units())
                <option selected="${option.chosen()}">${option.label()}</option>
            @endfor
        </select>
        @if(!quiet)
            <p class="hint">${page.t("form.extentTypeHint")}</p>
        @endif
    </div>
@endif
