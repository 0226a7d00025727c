@import gg.jte.Content
@import java.util.List
@import org.accessio.web.Page
@param Page page
@param String title
@param int step = 0
@param String lede = ""
@param Content content
@template.layout.staff(page = page, title = title, styles = List.of("importing.css"), content = @`
    @template.fragment.heading(title = title, lede = lede)
    @if(step > 0)
        !{List<String> steps = List.of(page.t("import.page.step.upload"), page.t("import.page.step.match"), page.t("import.page.step.preview"), page.t("import.page.step.import"));}
        <ol class="import-steps" aria-label="${page.t("import.page.steps")}">
            @for(int i = 0; i < steps.size(); i++)
                <li aria-current="${i + 1 == step ? "step" : null}">${steps.get(i)}</li>
            @endfor
        </ol>
    @endif
    ${content}
`)
