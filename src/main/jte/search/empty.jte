@import org.accessio.schema.RecordType
@import org.accessio.search.Selection
@import org.accessio.web.Page
@import org.accessio.web.search.ListAddress
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
!{ListAddress address = list.address();}
!{Selection selection = address.selection();}
!{Selection wordsAlone = Selection.ALL.matching(selection.words());}
!{RecordType type = address.type().or(list::onlyType).orElse(RecordType.ACCESSION);}
<div class="empty">
    @if(list.isWholeWorkList())
        <p>${page.t("search.empty.workList", list.workList().orElseThrow())}</p>
        <a href="${address.linkTo(Selection.ALL)}">${page.t("search.empty.showAll")}</a>
    @elseif(selection.isNarrowed())
        <p>${selection.matching("").isNarrowed() ? page.t("search.empty.filters") : page.t("search.empty.words", selection.words())}</p>
        <div class="actions">
            @for(String other : list.nearMatch().stream().toList())
                <a id="near" href="${address.linkTo(selection.matching(other))}">${page.t("search.near", other)}</a>
            @endfor
            @if(!selection.words().isEmpty() && !selection.equals(wordsAlone))
                <a href="${new ListAddress(java.util.Optional.empty(), wordsAlone).link()}">${page.t("search.empty.everywhere")}</a>
            @endif
            <a href="${address.linkTo(Selection.ALL)}">${page.t("search.empty.showAll")}</a>
        </div>
    @elseif(page.mayEdit())
        <p>${page.t("search.empty." + type.path())}</p>
        <div class="actions">
            @if(type == RecordType.COMPONENT)
                <a href="${ListAddress.path(RecordType.RESOURCE)}">${page.t(RecordType.RESOURCE.pluralLabel())}</a>
            @elseif(type == RecordType.DEACCESSION)
                <a href="${ListAddress.path(RecordType.ACCESSION)}">${page.t(RecordType.ACCESSION.pluralLabel())}</a>
            @else
                <a class="button" href="${ListAddress.path(type)}/new">${page.t("search.new." + type.path())}</a>
            @endif
            @if(type == RecordType.ACCESSION || type == RecordType.RESOURCE)
                <a href="/staff/import">${page.t("search.empty.import")}</a>
            @endif
        </div>
    @else
        <p>${page.t("search.empty.reader")}</p>
    @endif
</div>
