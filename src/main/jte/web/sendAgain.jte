@import java.util.List
@import java.util.Map
@import org.accessio.text.Words
@import org.accessio.web.Page
@param Page page
@param Words words
@param List<Map.Entry<String, String>> kept
@template.layout.visitor(page = page, title = page.t("web.sendAgain.title"), content = @`
    <form class="card narrow" id="again" method="post">
        <h1>${page.t("web.sendAgain.title")}</h1>
        <p role="alert">${page.t(words)}</p>
        <p>${page.t("web.sendAgain.kept")}</p>
        @for(var field : kept)
            <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
        @endfor
        <div class="actions"><button type="submit">${page.t("web.sendAgain")}</button></div>
    </form>
`)
