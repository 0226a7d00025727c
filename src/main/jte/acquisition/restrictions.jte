@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@param Page page
@param RecordPage view
@for(var due : view.due())
    <p class="notice warning">${page.t("restriction.dueSince", due.reason().label(), due.day())}</p>
@endfor
!{var restrictions = view.restrictions();}
@if(!restrictions.isEmpty())
    <section class="card" id="restrictions">
        <h2>${page.t("report.title.restrictions")}</h2>
        @for(var restriction : restrictions)
            <p>
                <span class="lines">${restriction.text()}</span>
                <span class="understood">${page.t(restriction.describe())}</span>
                <span class="tag ${restriction.hasEnded(view.today()) ? "warning" : ""}">${page.t(restriction.standing(view.today()))}</span>
            </p>
            @if(page.mayEdit())
                <form class="actions no-print" method="post" action="${view.path()}/lift">
                    @template.fragment.csrf(page = page)
                    <input type="hidden" name="version" value="${view.record().version()}">
                    <button type="submit" class="secondary small" name="entry" value="${restriction.entry().id()}">${page.t("restriction.lift")}</button>
                    <a href="${view.path()}/edit?section=management#rights">${page.t("restriction.correct")}</a>
                </form>
            @endif
        @endfor
    </section>
@endif
