@import org.accessio.report.Paper
@param Paper page
@param String repository
<div class="head"><span class="day">${page.today().toString()}</span>${repository.isEmpty() ? page.t("print.register") : repository}</div>
