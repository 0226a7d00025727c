@import org.accessio.web.Page
@import org.accessio.web.report.ReportForm
@param Page page
@param ReportForm form
@param int year
<form class="card report-form no-print" method="get">
    <div class="field-row">
        @template.fragment.field(page = page, name = "from", label = page.t("report.form.from"), value = form.from(), hint = page.t("report.form.dateHint"), errors = form.errors())
        @template.fragment.field(page = page, name = "to", label = page.t("report.form.to"), value = form.to(), hint = page.t("report.form.toHint"), errors = form.errors())
        @if(form.kind().takesRecord())
            @template.fragment.field(page = page, name = "record", label = page.t("report.form.record"), value = form.record(), hint = page.t("report.form.recordHint"), errors = form.errors())
        @endif
        <button type="submit">${page.t("report.form.show")}</button>
    </div>
    <p class="periods">
        <a href="${form.forPeriod(String.valueOf(year), String.valueOf(year))}">${page.t("report.form.thisYear")}</a>
        <a href="${form.forPeriod(String.valueOf(year - 1), String.valueOf(year - 1))}">${page.t("report.form.lastYear")}</a>
        <a href="${form.forPeriod("", "")}">${page.t("report.period.always")}</a>
    </p>
</form>
