@import java.util.List
@import org.accessio.schema.RecordType
@import org.accessio.search.Facet
@import org.accessio.search.Selection
@import org.accessio.web.Page
@import org.accessio.web.search.Choice
@import org.accessio.web.search.FacetPanel
@import org.accessio.web.search.Listing
@param Page page
@param Listing list
@param List<org.accessio.schema.Element> elements
!{Selection selection = list.address().selection();}
!{RecordType type = list.address().type().orElse(null);}
!{String title = page.t(list.title());}
!{List<Choice> tabs = list.tabs();}
!{List<FacetPanel> panels = list.panels();}
@template.layout.staff(page = page, title = selection.words().isEmpty() ? title : selection.words() + " · " + title, styles = List.of("list.css"), scripts = List.of("ticks.js"), content = @`
    @template.fragment.heading(title = title, actions = @`
        @if(!list.hits().isEmpty())
            @template.search.actions(page = page, list = list)
        @endif
        @if(page.mayEdit() && selection.values(Facet.WORK_LIST).contains("unthanked") && !list.hits().isEmpty())
            <a class="button small" href="/staff/thanks?${list.query()}">${page.t("thanks.title")}</a>
        @endif
        @if(page.mayEdit() && type == RecordType.ACCESSION)
            <a class="button secondary small" href="/staff/accessions/new?offer=yes">${page.t("offer.new")}</a>
        @endif
        @if(type == RecordType.AGENT)
            <a class="button secondary small" href="/staff/names">${page.t("agent.names.title")}</a>
        @endif
        @if(page.mayEdit() && type != null && type != RecordType.ACCESSION && type != RecordType.COMPONENT && type != RecordType.DEACCESSION)
            <a class="button small" href="${list.address().path()}/new">${page.t("search.new." + type.path())}</a>
        @endif
    `)
    @if(!tabs.isEmpty())
        <nav class="tabs" aria-label="${page.t((type == null ? Facet.TYPE : Facet.WORK_LIST).label())}">
            @for(Choice tab : tabs)
                <a href="${tab.link()}" aria-current="${tab.chosen() ? "true" : null}">${page.t(tab.label())} <span class="count">${page.number(tab.count())}</span></a>
            @endfor
        </nav>
    @endif
    <div class="listing">
        <div>
            @if(!list.hits().isEmpty() || selection.isNarrowed())
                @template.search.bar(page = page, list = list, panels = panels)
                @template.search.filters(page = page, list = list, elements = elements)
            @endif
            @if(list.hits().isEmpty())
                @template.search.empty(page = page, list = list)
            @else
                @template.search.rows(page = page, list = list)
                @if(page.mayEdit())
                    <form id="checked" method="post" action="/staff/checked?${org.accessio.web.Addresses.query(selection.parameters())}">
                        @template.fragment.csrf(page = page)
                        <input type="hidden" name="list" value="yes">
                    </form>
                    <form class="actions ticked no-print" id="ticked" method="get" action="/staff/deaccessions/together">
                        <button class="secondary small" type="submit" formaction="/staff/edit">${page.t("edit.ticked")}</button>
                        @if(list.hits().stream().anyMatch(it -> it.id().type().holdsMaterial()))
                            <button class="secondary small" type="submit">${page.t("form.removals.action")}</button>
                        @endif
                    </form>
                @endif
                @template.fragment.pagination(page = page, pagination = list.pagination())
            @endif
        </div>
        @template.search.facets(page = page, panels = panels, type = type)
    </div>
`)
