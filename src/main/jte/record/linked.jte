@import gg.jte.Content
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param String heading
@param RecordPage.Linked linked
@param String empty
@param String unlinkFrom = ""
@param Content footer = null
<section class="card">
    <h2>${heading}</h2>
    @if(linked.count() == 0)
        <p class="muted">${empty}</p>
    @else
        <ul class="linked">
            @for(StoredRecord other : linked.first())
                <li>
                    <a href="${RecordPaths.page(other.id())}">${page.t(other.heading())}</a>
                    @if(page.mayEdit() && !unlinkFrom.isEmpty())
                        <form method="post" action="${unlinkFrom}/unlink" class="no-print">
                            @template.fragment.csrf(page = page)
                            <button type="submit" class="link danger" name="other" value="${other.iri()}" aria-label="${page.t("record.unlinkNamed", other.heading())}">${page.t("record.unlink")}</button>
                        </form>
                    @endif
                </li>
            @endfor
        </ul>
        @if(linked.count() > linked.first().size())
            <p class="hint">${page.count("record.moreLinked", linked.count() - linked.first().size())}</p>
        @endif
    @endif
    @if(page.mayEdit() && footer != null)
        <div class="no-print">${footer}</div>
    @endif
</section>
