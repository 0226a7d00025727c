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
        <td class="${listing.columns().get(i).style().cssClass()}">@template.report.figure(page = page, figure = row.get(i), units = units)</td>
    @endfor
</tr>
