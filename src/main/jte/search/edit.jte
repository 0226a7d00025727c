@import java.util.List
@import java.util.Map
@import java.util.function.Function
@import java.util.stream.Stream
@import org.accessio.exchange.layout.Target
@import org.accessio.text.Words
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@param Page page
@param Integer count
@param Integer steps
@param List<FieldError> errors
@param String back
@param String action
@param Map<Target, Words> targets
@param Function<String, String> typed
!{List<Map.Entry<String, String>> elements = Stream.concat(Stream.of(Map.entry("", "")), targets.entrySet().stream().map(it -> Map.entry(it.getKey().toString(), page.t(it.getValue())))).toList();}
!{List<Map.Entry<String, String>> actions = Stream.of("set", "add", "clear", "copy").map(it -> Map.entry(it.toUpperCase(java.util.Locale.ROOT), page.t("edit.action." + it))).toList();}
@template.layout.staff(page = page, title = page.t("edit.title"), styles = List.of("list.css"), content = @`
    @template.fragment.heading(title = page.t("edit.title"), lede = page.count("edit.lede", count))
    @template.fragment.errors(page = page, errors = errors)
    <form id="bulk" method="post" action="${action}">
        @template.fragment.csrf(page = page)
        @for(int i = 0; i < steps; i++)
            <fieldset class="card edit-step">
                <legend>${page.t("edit.step", i + 1)}</legend>
                <div class="field-row">
                    @template.fragment.field(page = page, name = "action-" + i, label = page.t("edit.action"), value = typed.apply("action-" + i), options = actions)
                    @template.fragment.field(page = page, name = "key-" + i, label = page.t("edit.element"), value = typed.apply("key-" + i), options = elements)
                    <div class="edit-value">@template.fragment.field(page = page, name = "value-" + i, label = page.t("edit.value"), value = typed.apply("value-" + i))</div>
                    <div class="edit-from">@template.fragment.field(page = page, name = "from-" + i, label = page.t("edit.from"), value = typed.apply("from-" + i), options = elements)</div>
                </div>
            </fieldset>
        @endfor
        <div class="actions">
            <button type="submit">${page.t("edit.preview")}</button>
            <a href="${back}">${page.t("form.cancel")}</a>
        </div>
    </form>
`)
