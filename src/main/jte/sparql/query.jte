@import gg.jte.Content
@import java.util.List
@import org.accessio.sparql.Example
@import org.accessio.web.Page
@import org.accessio.web.sparql.QueryDesk
@import org.accessio.web.sparql.ShownAnswer
@param Page page
@param QueryDesk desk
@param String query
@param List<ShownAnswer> answers
!{String title = page.t(desk.isStaff() ? "query.title.staff" : "query.title");}
!{String yasgui = "/webjars/zazuko__yasgui/4.5.0/build/yasgui.min";}
!{List<String> styles = List.of(yasgui + ".css", "query.css");}
!{List<String> scripts = List.of(yasgui + ".js", "query.js");}
!{Content body = @`
    @template.fragment.heading(title = title, lede = page.t(desk.isStaff() ? "query.intro.staff" : "query.intro"))
    <div class="with-aside">
        <div>
            <form id="query-form" method="post" action="${desk.pagePath()}#answer" data-endpoint="${desk.endpointPath()}"
                  data-names="${desk.names()}" data-yes="${page.t("query.yes")}" data-no="${page.t("query.no")}" data-at-limit="${page.t("query.atLimit")}"
                  data-signed-out="${page.t("query.signedOut")}" autocomplete="off" data-running="${page.t("query.running")}"
                  data-unreachable="${page.t("query.unreachable")}" data-answered="${page.t("query.answered")}">
                <label for="query">${page.t("query.label")}</label>
                <p id="query-keys" class="hint" hidden>${page.t("query.keys")}</p>
                <textarea id="query" name="query" rows="20" spellcheck="false" required>${query}</textarea>
                <div id="query-editor"></div>
                
                <div class="actions no-print">
                    <button type="submit">${page.t("query.run")}</button>
                    <button type="submit" class="secondary" name="download" value="true" >${page.t("query.download")}</button>
                    <span id="query-status" class="muted" role="status"></span>
                </div>
            </form>
            <section id="answer" aria-label="${page.t("query.answer")}">
                @for(ShownAnswer answer : answers)
                    @template.sparql.answer(page = page, answer = answer)
                @endfor
            </section>
        </div>
        <aside class="no-print">
            <nav class="card query-examples" aria-labelledby="examples">
                <h2 id="examples">${page.t("query.examples")}</h2>
                <ul>
                    @for(Example example : desk.examples())
                        <li><a href="?example=${example.key()}" aria-current="${example.query().equals(query) ? "true" : null}">${page.t(example.question())}</a></li>
                    @endfor
                </ul>
            </nav>
            <section class="card query-reference">
                <h2>${page.t("query.reference")}</h2>
                <p>${page.t("query.endpoint")} <code>${desk.endpoint().address()}</code></p>
                <p>${page.t("query.limits", desk.endpoint().limits().time().toSeconds(), desk.endpoint().limits().resultBytes() >> 20)}</p>
                <dl id="query-prefixes">
                    @for(var prefix : QueryDesk.PREFIXES.entrySet())
                        <dt>${prefix.getKey()}</dt>
                        <dd>${prefix.getValue()}</dd>
                    @endfor
                </dl>
                <p><a href="/ontology">${page.t("query.ontology")}</a></p>
                @if(!desk.isStaff())
                    <p><a href="/dump.nt.gz">${page.t("query.dump")}</a></p>
                @endif
            </section>
        </aside>
    </div>
`;}
@if(desk.isStaff())
    @template.layout.staff(page = page, title = title, styles = styles, scripts = scripts, content = body)
@else
    @template.layout.visitor(page = page, title = title, styles = styles, scripts = scripts, content = body)
@endif
