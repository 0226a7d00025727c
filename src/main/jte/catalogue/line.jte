@import org.accessio.web.Page
@import org.accessio.web.catalogue.Fact
@param Page page
@param Fact.Line line
@param boolean preview
@if(line.path().isEmpty())
    <span class="lines">${page.t(line.text())}</span>
@else
    <a href="${preview ? line.pathInPreview() : page.user().isPresent() ? line.pathForStaff() : line.path()}">${page.t(line.text())}</a>
@endif
@if(!line.detail().isEmpty())
    <span class="detail">${page.t(line.detail())}</span>
@endif
