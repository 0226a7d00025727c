@import java.util.List
@import java.util.Map
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param String name
@param String label
@param String value = ""
@param String type = "text"
@param String hint = ""
@param String autocomplete = null
@param List<Map.Entry<String, String>> options = java.util.List.of()
@param List<FieldError> errors = java.util.List.of()
<%-- A labelled control whose id is its name. It is a select when it has options (value, label), and type may be "textarea". --%>
!{List<FieldError> own = errors.stream().filter(error -> error.field().equals(name)).toList();}
!{String notes = ((hint.isEmpty() ? "" : name + "-hint") + (own.isEmpty() ? "" : " " + name + "-error")).strip();}
!{String describedBy = notes.isEmpty() ? null : notes;}
!{String invalid = own.isEmpty() ? null : "true";}
<div class="field">
    <label for="${name}">${label}</label>
    @if(!hint.isEmpty())
        <p class="hint" id="${name}-hint">${hint}</p>
    @endif
    @if(!own.isEmpty())
        <p class="field-error" id="${name}-error">@for(FieldError error : own)${page.t(error.words())} @endfor</p>
    @endif
    @if(!options.isEmpty())
        <select id="${name}" name="${name}" aria-describedby="${describedBy}" aria-invalid="${invalid}">
            @for(var option : options)
                <option value="${option.getKey()}" selected="${option.getKey().equals(value)}">${option.getValue()}</option>
            @endfor
        </select>
    @elseif(type.equals("textarea"))
        <textarea id="${name}" name="${name}" rows="4" aria-describedby="${describedBy}" aria-invalid="${invalid}">${value}</textarea>
    @else
        <input id="${name}" name="${name}" type="${type}" value="${value}" autocomplete="${autocomplete}" aria-describedby="${describedBy}" aria-invalid="${invalid}">
    @endif
</div>
