@import java.util.List
@import org.accessio.measure.UnitSystem
@import org.accessio.report.Figure
@import org.accessio.report.Listing
@import org.accessio.web.Page
@param Page page
@param Listing listing
@param List<Figure> row
@param UnitSystem units
<tr>
    @for(int i = 0; i < row.size(); i++)
        !{Figure figure = row.get(i); String text = page.t(figure.describe(units));}
        <td class="${listing.columns().get(i).style().cssClass()}">
            @if(figure instanceof Figure.Phrase phrase && phrase.link() != null)
                <a href="/staff/${phrase.link().path()}">${text}</a>
            @else
                ${text}
            @endif
            @if(!figure.remark().isEmpty())
                <span class="tag warning nowrap">${page.t(figure.remark())}</span>
            @endif
        </td>
    @endfor
</tr>
