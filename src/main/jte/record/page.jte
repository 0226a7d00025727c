@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.Keys
@import org.accessio.schema.RecordType
@import org.accessio.web.Page
@import org.accessio.web.record.Facts
@import org.accessio.web.record.RecordPage
@import org.accessio.web.record.RecordPaths
@param Page page
@param RecordPage view
!{StoredRecord record = view.record();}
!{var attention = view.attention();}
!{var ancestors = view.ancestors();}
@template.layout.staff(page = page, title = page.t(record.heading()), styles = List.of("record.css", "suggest.css"), scripts = List.of("suggest.js"), content = @`
    @if(!ancestors.isEmpty())
        <nav class="trail" aria-label="${page.t("record.trail")}">
            @for(StoredRecord ancestor : ancestors)
                <a href="${RecordPaths.page(ancestor.id())}">${page.t(ancestor.heading())}</a>
            @endfor
        </nav>
    @endif
    @template.fragment.heading(title = record.title().orElse(page.t(record.heading())), above = ((view.isOffer() ? page.t("offer.kind") : page.t(record.type().label())) + " " + record.number().orElse("")).strip(), actions = @`
        @if(page.mayEdit())
            <a class="button" href="${view.path()}/edit">${page.t("record.editAll")}</a>
            @if(view.isOffer())
                <a class="button secondary" href="${view.path()}/decide">${page.t("offer.decide")}</a>
                <a class="button secondary" href="${view.path()}/edit?arrived=yes">${page.t("offer.arrived")}</a>
            @elseif(view.takesDeaccessions())
                <a class="button secondary" href="${RecordPaths.add(RecordType.DEACCESSION, record.id())}">${page.t("record.addDeaccession")}</a>
            @endif
        @endif
    `)
    <p class="tags">
        @if(view.has(Keys.PUBLIC))
            <span class="tag ${view.isPublic() ? "success" : ""}">${page.t(view.isPublic() ? "record.public" : record.content().flag(Keys.PUBLIC) ? "record.publicWithParent" : "record.private")}</span>
        @endif
        @if(record.content().has(Keys.STATUS))
            <span class="tag info">${view.line(record, Keys.STATUS)}</span>
        @endif
        @if(view.isOverdue())
            <span class="tag warning">${page.t("offer.overdue")}</span>
        @endif
        @if(view.isWhollyDeaccessioned())
            <span class="tag danger">${page.t("record.whollyDeaccessioned")}</span>
        @endif
        @if(page.mayEdit())
            <span class="muted">${page.t("record.savedBy", record.version(), page.dateTime(record.savedAt()), record.savedBy())}</span>
        @endif
    </p>
    @if(!attention.isEmpty())
        <div class="notice warning" id="attention">
            <strong>${page.t("record.needsAttention")}</strong>
            <ul>
                @for(var problem : attention)
                    <li><a href="${view.path()}/edit?section=${view.sectionOf(problem)}">${page.t(problem.message())}</a> <button class="link no-print" type="submit" form="checked" name="reason" value="${record.id().path()} ${problem.key()}" aria-label="${page.t("search.markChecked")}: ${page.t(problem.message())}">${page.t("search.markChecked")}</button></li>
                @endfor
            </ul>
        </div>
    @endif
    @if(!attention.isEmpty() || view.hasCheckedReasons())
        <form id="checked" class="no-print" method="post" action="/staff/checked">
            @template.fragment.csrf(page = page)
            @if(view.hasCheckedReasons())
                <button class="link" type="submit" name="reason" value="${record.id().path()}">${page.t("search.unmarkChecked")}</button>
            @endif
        </form>
    @endif
    @if(!page.mayEdit() && !view.holdings().excess().isEmpty())
        <p class="notice danger" id="excess">${page.t("record.excess", view.amount(view.holdings().excess()))}</p>
    @endif
    <div class="with-aside">
        <div>
            @if(view.is(RecordType.AGENT))
                @template.acquisition.gifts(page = page, view = view)
            @endif
            @for(Facts facts : view.sections())
                @if(page.mayEdit() || !facts.facts().isEmpty())
                    @template.record.section(page = page, facts = facts, path = view.path(), editable = page.mayEdit() && (view.is(RecordType.ACCESSION) || !facts.section().key().equals("control")))
                @endif
                @if(view.takesDeaccessions() && facts.section().key().equals("materials"))
                    @template.record.deaccessions(page = page, view = view)
                @endif
            @endfor
        </div>
        <aside aria-label="${page.t("record.aside")}">
            @template.acquisition.restrictions(page = page, view = view)
            @template.record.balance(page = page, view = view)
            @template.record.links(page = page, view = view)
            @if(view.has(Keys.ATTACHMENT))
                @template.record.attachments(page = page, view = view)
            @endif
            @template.record.more(page = page, view = view)
        </aside>
    </div>
`)
