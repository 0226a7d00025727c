@import org.accessio.account.Role
@import org.accessio.schema.Keys
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{String path = view.path();}
<nav class="card more no-print" aria-labelledby="more">
    <h2 id="more">${page.t("record.more")}</h2>
    @for(String document : java.util.List.of("record", "receipt", "labels", "notice", "gifts"))
        @if(page.mayOpen(path + "/" + document + ".pdf") && (!view.isOffer() || document.equals("record")))
            <a href="${path}/${document}.pdf">${page.t("record.print." + document)}</a>
        @endif
    @endfor
    @if(view.has(Keys.CONTAINER) && !view.isOffer() && page.mayOpen(path + "/boxes"))
        <a href="${path}/boxes">${page.t("shelf.boxes")}</a>
    @endif
    @if(view.has(Keys.PUBLIC) && page.mayOpen(path + "/preview"))
        <a href="${path}/preview">${page.t("record.preview")}</a>
    @endif
    @if(page.mayEdit())
        @if(view.is(RecordType.ACCESSION))
            <a href="${RecordPaths.add(RecordType.ACCESSION, view.record().id())}">${page.t("record.addAccrual")}</a>
        @elseif(view.is(RecordType.AGENT))
            <a href="${path}/sources">${page.t("record.agent.sources")}</a>
            <a href="${path}/merge">${page.t("record.agent.merge")}</a>
            @if(page.is(Role.ADMIN))
                <a href="/staff/admin/erase?agent=${view.record().id().id()}">${page.t("record.agent.erase")}</a>
            @endif
        @endif
        <a href="${path}/history">${page.t("record.history")}</a>
        <a class="danger" href="${path}/delete">${page.t(view.is(RecordType.DEACCESSION) ? "record.withdraw" : "record.delete")}</a>
    @else
        <a href="/staff/${view.record().type().path()}">${page.t(view.record().type().pluralLabel())}</a>
    @endif
</nav>
