@import java.util.List
@import java.util.Map
@import org.accessio.bulk.Shelves
@import org.accessio.holding.Location
@import org.accessio.web.Addresses
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@param Page page
@param Location place
@param Map<Location, Integer> inside
@param List<Shelves.Box> boxes
@param Pagination pagination
!{boolean top = place.parts().isEmpty();}
!{String title = top ? page.t("shelf.title") : place.text();}
!{String at = Addresses.encode(place.text());}
@template.layout.staff(page = page, title = title, styles = List.of("record.css"), content = @`
    @if(!top)
        <nav class="trail" aria-label="${page.t("record.trail")}">
            <a href="/staff/shelves">${page.t("shelf.title")}</a>
            @for(Location outer : place.withEnclosing().subList(0, place.parts().size() - 1))
                <a href="/staff/shelves?at=${Addresses.encode(outer.text())}">${outer.parts().getLast()}</a>
            @endfor
        </nav>
    @endif
    @template.fragment.heading(title = title, lede = top ? page.t("shelf.lede") : "", actions = @`
        @if(page.mayOpen("/staff/move"))
            <a class="button small" href="/staff/move?to=${at}">${page.t("shelf.move")}</a>
        @endif
        <a class="button secondary small" href="/staff/reports/shelf-list?within=${at}">${page.t("report.title.shelf-list")}</a>
        @if(!top)
            <a class="button secondary small" href="/staff/search?within=${at}">${page.t("shelf.records")}</a>
        @endif
        @if(!top || !inside.isEmpty())
            <a class="button secondary small" href="/staff/shelves.pdf?at=${at}">${page.t("shelf.labels")}</a>
        @endif
    `)
    @if(!inside.isEmpty())
        <div class="card"><ul class="linked" id="inside">
            @for(var inner : inside.entrySet())
                !{String name = Addresses.encode(inner.getKey().text());}
                <li><a href="/staff/shelves?at=${name}">${inner.getKey().parts().getLast()}</a> <span class="muted">${page.count("search.records", inner.getValue())}</span></li>
            @endfor
        </ul></div>
    @elseif(boxes.isEmpty())
        <p class="empty">${page.t("shelf.empty")}</p>
    @endif
    @if(!boxes.isEmpty())
        @template.shelf.list(page = page, label = page.t("shelf.boxes"), boxes = boxes)
        @template.fragment.pagination(page = page, pagination = pagination)
    @endif
    @if(!top && page.mayEdit())
        <form class="card field-row no-print" id="rename" method="post" action="/staff/shelves">
            @template.fragment.csrf(page = page)
            <input type="hidden" name="at" value="${place.text()}">
            @template.fragment.field(page = page, name = "name", label = page.t("shelf.newName"), value = place.text(), hint = page.t("shelf.renameHint"))
            <button class="secondary" type="submit">${page.t("shelf.rename")}</button>
        </form>
    @endif
`)
