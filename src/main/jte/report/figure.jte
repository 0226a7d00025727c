@import org.accessio.measure.UnitSystem
@import org.accessio.report.Figure
@import org.accessio.web.Page
@param Page page
@param Figure figure
@param UnitSystem units
@if(figure instanceof Figure.Amount amount)
    !{var measures = amount.totals().measures();}
    @for(int i = 0; i < measures.size(); i++)
        !{String measure = page.t(measures.get(i).describe(units));}
        <span class="measure${i > 0 && measures.get(i).unit().isCounted() ? " counted" : ""}">${i + 1 < measures.size() ? page.t("report.andMore", measure) : measure}</span>
    @endfor
@elseif(figure instanceof Figure.Phrase phrase && phrase.link() != null)
    <a href="/staff/${phrase.link().path()}">${page.t(phrase.words())}</a>
@else
    ${page.t(figure.describe(units))}
@endif
@if(!figure.remark().isEmpty())
    <span class="tag warning nowrap">${page.t(figure.remark())}</span>
@endif
