@import gg.jte.Content
@import org.accessio.report.Paper
@param Paper page
@param String title
@param Content content
<%-- The PDF renderer reads XML, so every tag in these templates is closed. --%>
<html lang="${page.language().tag()}">
<head><title>${title}</title></head>
<body>${content}</body>
</html>
