@import org.accessio.search.Facet
@import org.accessio.web.Page
@import org.accessio.web.report.ReportView
@param Page page
@param ReportView view
!{var form = view.form();}
!{var filters = view.narrowing().filters();}
<form class="card report-form no-print" method="get">
    <div class="field-row">
        @if(form.kind().takesPeriod())
            @template.fragment.field(page = page, name = "from", label = page.t("report.form.from"), value = form.from(), hint = page.t("report.form.dateHint"), errors = form.errors())
            @template.fragment.field(page = page, name = "to", label = page.t("report.form.to"), value = form.to(), hint = page.t("report.form.toHint"), errors = form.errors())
        @elseif(form.kind().takesDay())
            @template.fragment.field(page = page, name = "to", label = page.t("report.form.heldAt"), value = form.to(), hint = page.t("report.form.heldAtHint"), errors = form.errors())
        @endif
        @if(form.kind().takesRecord())
            @template.fragment.field(page = page, name = "record", label = page.t("report.form.record"), value = form.record(), hint = page.t("report.form.recordHint"), errors = form.errors())
        @endif
        <button type="submit">${page.t("report.form.show")}</button>
    </div>
    @if(form.kind().takesPeriod())
        <p class="periods">
            <a href="${view.forYear(view.year())}">${page.t("report.form.thisYear")}</a>
            <a href="${view.forYear(view.year() - 1)}">${page.t("report.form.lastYear")}</a>
            <a href="${view.forAllDates()}">${page.t("report.period.always")}</a>
        </p>
    @endif
    <details open="${filters.isNarrowed()}">
        <summary>${page.t("report.form.filters")}</summary>
        <div class="field-row">
            @for(Facet facet : view.fields())
                @template.fragment.field(page = page, name = facet.parameter(), label = page.t(facet.label()), value = view.value(facet), options = view.options(facet, page))
            @endfor
            @template.fragment.field(page = page, name = "q", label = page.t("report.form.words"), value = filters.words())
        </div>
        @for(var parameter : view.hidden().entrySet())
            @for(String value : parameter.getValue())
                <label><input type="checkbox" name="${parameter.getKey()}" value="${value}" checked>${page.t(view.label(parameter.getKey(), value))}</label>
            @endfor
        @endfor
    </details>
</form>
