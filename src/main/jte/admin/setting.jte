@import java.util.List
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.admin.SettingField
@param Page page
@param SettingField field
@param List<FieldError> errors
!{var setting = field.setting();}
@if(setting.choices().isEmpty())
    @template.fragment.field(page = page, name = setting.key(), type = setting.secret() ? "password" : "text", label = page.t(field.label()), hint = page.t(setting.help()), value = field.value(), autocomplete = setting.secret() ? "new-password" : "off", errors = errors)
    @if(setting.secret() && field.isSet())
        <div class="choices">
            @template.admin.check(name = "forget-" + setting.key(), label = page.t("admin.settings.forget", field.label()), hint = page.t("admin.settings.secretKept"))
        </div>
    @endif
@else
    <fieldset id="${setting.key()}" class="choices field" aria-describedby="${setting.key()}-hint">
        <legend>${page.t(field.label())}</legend>
        <p class="hint" id="${setting.key()}-hint">${page.t(setting.help())}</p>
        @for(FieldError error : errors)
            @if(error.field().equals(setting.key()))
                <p class="field-error">${page.t(error.words())}</p>
            @endif
        @endfor
        @for(String choice : setting.choices())
            @template.admin.check(type = "radio", name = setting.key(), value = choice, checked = choice.equals(field.value()), label = page.t(field.label(choice)))
        @endfor
    </fieldset>
@endif
@if(!field.note().isEmpty())
    <p class="notice" id="${setting.key()}-note">${page.t(field.note())}</p>
@endif
