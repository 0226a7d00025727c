@import gg.jte.Content
@import java.util.List
@import org.accessio.web.Page
@param Page page
@param String title
@param List<String> styles
@param List<String> scripts
@param Content head
@param Content header
@param Content content
<!DOCTYPE html>
<html lang="${page.language().tag()}" data-theme="light">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title.equals(page.archiveName()) ? title : title + " · " + page.archiveName()}</title>
    <link rel="icon" href="/static/icon.svg" type="image/svg+xml">
    <link rel="stylesheet" href="/webjars/picocss__pico/2.1.1/css/pico.min.css">
    <link rel="stylesheet" href="/static/base.css">
    <link rel="stylesheet" href="/static/parts.css">
    @for(String style : styles)
        <link rel="stylesheet" href="${page.asset(style)}">
    @endfor
    <link rel="stylesheet" href="/static/print.css" media="print">
    @for(String script : scripts)
        <script src="${page.asset(script)}" defer></script>
    @endfor
    ${head}
</head>
<body data-answer="${page.isAnswer()}">
<a class="skip-link" href="#main">${page.t("web.skip")}</a>
<header class="masthead">
    ${header}
</header>
<main id="main" class="sheet">
    @for(var flash : page.takeFlashes())
        <p class="notice ${flash.notice().warning() ? "warning" : "success"}" role="status">${page.t(flash.notice().words())}@if(!flash.path().isEmpty()) <a href="${flash.path()}">${page.t(flash.linkText())}</a>@endif</p>
    @endfor
    ${content}
</main>
</body>
</html>
