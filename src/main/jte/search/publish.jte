@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@import org.accessio.web.search.Publishing
@param Page page
@param Publishing plan
@param List<StoredRecord> records
@param List<StoredRecord> following
@param Pagination pagination
@param String action
@param String back
!{String verb = plan.publishes() ? "publish" : "withdraw";}
!{int count = plan.changing().size();}
!{int followers = plan.following().size();}
!{int partsLeft = plan.partsLeft();}
!{long waiting = plan.waiting();}
!{String title = count == 0 ? page.t("search." + verb + ".nothing") : page.count("search." + verb + ".title", count);}
@template.layout.staff(page = page, title = title, content = @`
    @template.fragment.heading(title = title)
    @for(var warning : plan.warnings())
        <p class="notice danger">${page.t(warning)}</p>
    @endfor
    <form class="card prose" method="post" action="${action}">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="digest" value="${plan.digest()}">
        <ul>
            @for(var ofType : plan.changingByType().entrySet())
                <li><strong>${page.t("search." + verb + ".ofType", page.count("search.count." + ofType.getKey().path(), ofType.getValue()))}</strong></li>
            @endfor
            @if(followers > 0)
                <li><strong>${page.count("search." + verb + ".following", followers)}</strong></li>
            @endif
            @if(waiting > 0)
                <li>${page.count("search.publish.waiting", waiting)}</li>
            @endif
            @if(partsLeft > 0)
                <li>${page.count("search." + verb + ".partsLeft", partsLeft)}</li>
            @endif
            @if(plan.unchanged() > 0)
                <li>${page.count("search." + verb + ".unchanged", plan.unchanged())}</li>
            @endif
            @if(plan.agents() > 0)
                <li>${page.count("search.publish.agents", plan.agents())}</li>
            @endif
            @if(plan.offers() > 0)
                <li>${page.count("search.publish.offers", plan.offers())}</li>
            @endif
            @if(count + plan.unchanged() + plan.agents() + plan.offers() == 0)
                <li>${page.t("search.publish.emptyList")}</li>
            @endif
        </ul>
        @if(count > 0)
            <p>${page.t("search." + verb + ".text")}</p>
        @endif
        @if(count > 1000)
            <p class="notice warning">${page.t("search.publish.slow")}</p>
        @endif
        <div class="actions">
            @if(count > 0)
                <button type="submit">${page.count("search." + verb + ".button", count)}</button>
            @endif
            <a href="${back}">${page.t("search.back")}</a>
        </div>
    </form>
    @if(!records.isEmpty())
        <h2>${page.t("search." + verb + ".records")}</h2>
        @template.search.affected(page = page, label = page.t("search." + verb + ".records"), records = records)
    @endif
    @template.fragment.pagination(page = page, pagination = pagination)
    @if(followers > 0)
        <h2>${page.t("search.followers")}</h2>
        @template.search.affected(page = page, label = page.t("search.followers"), records = following)
        @if(followers > following.size())
            <p class="muted">${page.t("search.range", 1, page.number(following.size()), page.number(followers))}</p>
        @endif
    @endif
`)
