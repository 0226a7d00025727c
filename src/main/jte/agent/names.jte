@import java.util.List
@import org.accessio.agent.NameGroups
@import org.accessio.register.Register
@import org.accessio.web.Addresses
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@import org.accessio.web.record.RecordPaths
@param Page page
@param List<NameGroups.Group> groups
@param Pagination pagination
@param Register register
@template.layout.staff(page = page, title = page.t("agent.names.title"), content = @`
    @template.fragment.heading(title = page.t("agent.names.title"), above = page.t("schema.types.agents"), lede = page.t("agent.names.lede"))
    <div class="columns">
        @for(int i = 0; i < groups.size(); i++)
            !{var group = groups.get(i);}
            !{String commonest = group.spellings().getFirst().text();}
            <form class="card" id="group-${i}" method="post" action="/staff/names?page=${pagination.number()}">
                @template.fragment.csrf(page = page)
                <fieldset>
                    <legend>${page.count("agent.names.sources", group.sources())}</legend>
                    @for(var spelling : group.spellings())
                        <label>
                            <input type="checkbox" name="spelling" value="${spelling.text()}" checked="${!spelling.near()}">
                            <span>${spelling.text()} <span class="muted">(${page.number(spelling.sources())})</span> @if(spelling.near())<span class="tag warning">${page.t("agent.names.near")}</span>@endif</span>
                        </label>
                    @endfor
                </fieldset>
                @if(group.agent().isPresent())
                    !{var agent = register.get(group.agent().get());}
                    <input type="hidden" name="agent" value="${agent.id().id()}">
                    <p>${page.t("agent.names.exists")} <a href="${RecordPaths.page(agent.id())}">${page.t(agent.heading())}</a></p>
                @else
                    <div class="field">
                        <label for="name-${i}">${page.t("agent.names.name")}</label>
                        <input id="name-${i}" name="name" type="text" value="${commonest}" required>
                    </div>
                @endif
                <div class="actions">
                    <button type="submit" class="small">${page.t(group.agent().isPresent() ? "record.link" : "agent.names.create")}</button>
                    <a href="/staff/search?source=${Addresses.encode(commonest)}">${page.t("agent.names.records")}</a>
                </div>
            </form>
        @else
            <p class="empty">${page.t("agent.names.none")}</p>
        @endfor
    </div>
    @template.fragment.pagination(page = page, pagination = pagination)
`)
