@import java.util.List
@import org.accessio.changeset.ChangePreview
@import org.accessio.exchange.importing.AlikeProblems
@import org.accessio.exchange.importing.ImportResult
@import org.accessio.exchange.importing.ImportSummary
@import org.accessio.web.Page
@import org.accessio.web.importing.ProblemText
@param Page page
@param String path
@param String run
@param ImportResult result
@param ChangePreview preview
@param boolean outdated
@param boolean undone
@param boolean severalFiles
@param List<ImportSummary.Fact> facts
!{boolean imported = result.outcome() == ImportResult.Outcome.IMPORTED;}
!{boolean blocked = result.outcome() == ImportResult.Outcome.REFUSED;}
!{long changes = result.created() + result.updated();}
!{var kinds = AlikeProblems.of(result.problems()).stream().limit(50).toList();}
!{int listed = kinds.stream().mapToInt(it -> it.examples().size()).sum();}
@template.importing.frame(page = page, title = imported ? page.t("import.page.finished") : page.t("import.page.step.preview"), lede = imported ? "" : page.t("import.page.previewLede"), step = imported ? 4 : 3, content = @`
    @if(outdated)
        <p class="notice warning" role="alert">${page.t("change.outdated")}</p>
    @endif
    @if(undone)
        <p class="notice info">${page.t("change.alreadyUndone", result.id())}</p>
    @elseif(blocked)
        <p class="notice danger">${page.count("import.page.blocked", result.leftOutCount())}</p>
    @elseif(changes == 0)
        <p class="notice info">${page.t("import.nothingNew")}</p>
    @elseif(imported)
        <p class="notice success">${page.count("import.page.stored", changes)}</p>
    @endif
    <div class="with-aside">
        <div class="card">
            <dl class="facts import-facts">
                @for(var fact : facts)
                    <dt>${page.t(fact.label())}</dt>
                    <dd>${page.t(fact.value())}</dd>
                @endfor
            </dl>
        </div>
        <div class="card">
            <h2>${page.t("import.page.next")}</h2>
            @if(result.leftOutCount() > 0)
                <p><a href="${path}/rows.csv">${page.t("import.page.downloadRows")}</a></p>
            @endif
            @if(imported)
                @for(var type : result.createdByType().keySet())
                    @if(page.mayOpen("/staff/" + type.path()))
                        <p><a href="/staff/${type.path()}">${page.t(type.pluralLabel())}</a></p>
                    @endif
                @endfor
                <p><a href="/staff/import">${page.t("import.page.another")}</a></p>
                @if(!result.id().isEmpty() && !undone)
                    <p><a href="/staff/import/${result.id()}/undo">${page.t("import.page.undoNumber", result.id())}</a></p>
                @endif
            @else
                <p><a href="${path}/matching">${page.t("import.page.back")}</a></p>
                <form action="${path}/confirm" method="post">
                    @template.fragment.csrf(page = page)
                    <input type="hidden" name="run" value="${run}">
                    @if(blocked && changes > 0)
                        <div class="import-choices">
                            <label><input type="checkbox" name="leaveOut"> ${page.count("import.page.leaveOut", result.leftOutCount())}</label>
                        </div>
                    @endif
                    <div class="actions">
                        @if(changes > 0)
                            <button type="submit">${page.count("import.page.confirm", changes)}</button>
                        @endif
                        <button class="secondary" type="submit" formaction="${path}/cancel">${page.t("import.page.cancel")}</button>
                    </div>
                </form>
            @endif
        </div>
    </div>
    @if(!result.remarks().isEmpty())
        <h2>${page.t("import.page.remarks")}</h2>
        <ul>
            @for(var remark : result.remarks().subList(0, Math.min(50, result.remarks().size())))
                <li>${severalFiles ? remark.file() + " · " : ""}${ProblemText.of(page.t(remark.finding().message()))} <span class="muted">${remark.value()}</span></li>
            @endfor
        </ul>
    @endif
    @if(listed > 0)
        <h2>${page.count("import.page.problems", result.problems().size() + result.unlisted())}</h2>
        <p>
            @if(kinds.stream().mapToLong(it -> it.examples().size() + it.more()).sum() < result.problems().size())
                ${page.t("import.page.firstListed", listed)}
            @endif
            <a href="${path}/problems.csv">${page.t("import.page.downloadList")}</a>
        </p>
        @template.fragment.table(label = page.t("import.heading.problem"), content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("import.heading.severity")}</th>
                <th scope="col">${page.t("import.heading.place")}</th>
                <th scope="col">${page.t("import.heading.column")}</th>
                <th scope="col">${page.t("import.heading.value")}</th>
                <th scope="col">${page.t("import.heading.problem")}</th>
            </tr>
            </thead>
            <tbody class="import-stacked">
            @for(var kind : kinds)
            @for(var problem : kind.examples())
                <tr>
                    <td><span class="tag ${problem.finding().blocking() ? "danger" : "warning"}">${problem.finding().blocking() ? page.t("import.error") : page.t("import.warning")}</span></td>
                    <td>${severalFiles ? problem.file() + ", " : ""}<span class="nowrap">${page.t(problem.place())}</span></td>
                    <td>${problem.finding().column()}</td>
                    <td>${problem.value()}</td>
                    <td class="import-remedy">${ProblemText.of(page.t(problem.finding().message()))}</td>
                </tr>
            @endfor
            @if(kind.more() > 0)
                <tr><td colspan="5" class="muted">${page.count("import.moreAlike", kind.more())}</td></tr>
            @endif
            @endfor
            </tbody>
        `)
    @endif
    @if(!imported && changes > 0)
        @template.change.preview(page = page, preview = preview)
    @endif
`)
