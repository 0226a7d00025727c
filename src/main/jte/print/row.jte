@import java.util.List
@import org.accessio.report.Figure
@import org.accessio.report.Listing
@import org.accessio.report.Paper
@param Paper page
@param Listing listing
@param List<Figure> row
@for(int i : listing.across())
    <td class="${listing.columns().get(i).style().cssClass()}">${page.t(row.get(i).describe(page.units()))}<div class="muted">${page.t(row.get(i).remark())}</div></td>
@endfor
