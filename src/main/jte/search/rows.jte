@import java.util.List
@import org.accessio.search.Hit
@import org.accessio.search.Order
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@import org.accessio.web.search.Column
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
!{List<Column> columns = list.columns(page.mayEdit());}
!{String direction = list.sorted().descending() ? "descending" : "ascending";}
@template.fragment.table(label = page.t(list.title()), content = @`
    <thead>
        <tr>
            @if(page.mayEdit())
                <td class="is-tick no-print"><input type="checkbox" data-tick-all hidden aria-label="${page.t("search.tickAll")}"></td>
            @endif
            @for(Column column : columns)
                <th scope="col" class="is-${column.key()}" aria-sort="${column.isSortedBy(list.sorted().order()) ? direction : null}">
                    <a href="${list.linkSortedBy(column.order().orElseThrow())}">${page.t(column.label())}</a>
                </th>
            @endfor
        </tr>
    </thead>
    <tbody>
        @for(Hit hit : list.hits())
            !{String path = RecordPaths.page(hit.id());}
            <tr>
                @if(page.mayEdit())
                    <td class="is-tick no-print"><input type="checkbox" form="ticked" name="record" value="${hit.id().path()}" aria-label="${page.t("search.tick", hit.heading())}"></td>
                @endif
                @for(Column column : columns)
                    !{String text = page.t(column.text(hit));}
                    @if(column.isSortedBy(Order.NUMBER) && !text.isEmpty())
                        <td class="is-number"><a href="${path}">${text}</a></td>
                    @elseif(column.isSortedBy(Order.TITLE))
                        <td class="is-title">
                            @if(hit.number().isEmpty())
                                <a href="${path}">${page.t(hit.heading())}</a>
                            @elseif(!text.isEmpty())
                                <%-- The number beside it is the keyboard's one stop in this row. --%>
                                <a href="${path}" tabindex="-1">${text}</a>
                            @endif
                            @if(hit.isPublic())<span class="tag success">${page.t("search.visibility.public")}</span>@endif
                            @if(hit.needsAttention())<span class="tag warning">${page.t("search.list.attention")}</span>@endif
                            @if(hit.whollyDeaccessioned())<span class="tag danger">${page.t("search.list.deaccessioned")}</span>@endif
                            @template.search.excerpt(page = page, excerpt = list.excerpt(hit))
                            @for(var reason : list.reasons(hit))
                                <small class="reason">${page.t(reason.message())} <button class="link no-print" type="submit" form="checked" name="reason" value="${hit.id().path()} ${reason.key()}">${page.t("search.markChecked")}</button></small>
                            @endfor
                            @if(columns.contains(Column.TYPE) && hit.parent().isPresent())
                                <small class="muted">${page.t(hit.parent().orElseThrow().heading())}</small>
                            @endif
                        </td>
                    @elseif((column == Column.PART_OF || column == Column.REMOVED_FROM) && hit.parent().isPresent())
                        <td class="is-parent"><a href="${RecordPaths.page(hit.parent().orElseThrow().id())}">${text}</a></td>
                    @elseif(column == Column.CHANGED && hit.lastSave().isPresent())
                        !{var savedAt = hit.lastSave().orElseThrow().at();}
                        <td class="is-changed" title="${page.t("search.savedBy", page.dateTime(savedAt), text)}">${page.date(savedAt)}</td>
                    @else
                        <td class="is-${column.key()}" title="${column == Column.CREATOR ? text : null}">${text}</td>
                    @endif
                @endfor
            </tr>
        @endfor
    </tbody>
`)
