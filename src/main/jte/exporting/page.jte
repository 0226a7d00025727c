@import java.util.List
@import org.accessio.exchange.exporting.BlankTemplate
@import org.accessio.exchange.exporting.ExportFormat
@import org.accessio.exchange.exporting.Exports
@import org.accessio.search.Facet
@import org.accessio.search.Selection
@import org.accessio.web.Page
@param Page page
@param Selection selection
@param Integer count
@param Integer publicCount
@param Exports exports
!{boolean whole = !selection.isNarrowed() && selection.types().isEmpty();}
@template.layout.staff(page = page, title = page.t("export.page.title"), styles = List.of("exporting.css"), content = @`
    @template.fragment.heading(title = page.t("export.page.title"), lede = page.t("export.page.lede"))
    <div class="with-aside">
        <form class="card export" action="/staff/export/download" method="get">
            @for(var parameter : selection.parameters().entrySet())
                @for(String value : parameter.getValue())
                    <input type="hidden" name="${parameter.getKey()}" value="${value}">
                @endfor
            @endfor
            <fieldset>
                <legend><h2>${whole ? page.t("export.page.whole") : page.t("export.page.list")}</h2></legend>
                @if(!whole)
                    <p class="filters">
                        @for(var type : selection.types())<span class="tag">${page.t(type.pluralLabel())}</span> @endfor
                        @if(!selection.words().isEmpty())<span class="tag">${page.t("export.page.words", selection.words())}</span> @endif
                        @for(Facet facet : Facet.values())
                            @if(facet != Facet.TYPE && !selection.values(facet).isEmpty())
                                <span class="tag">${page.t("export.page.filter", facet.label(), org.accessio.text.Words.join(", ", selection.values(facet).stream().map(facet::label).toList()))}</span>
                            @endif
                        @endfor
                        <a href="/staff/export">${page.t("export.page.wholeInstead")}</a>
                    </p>
                @endif
                @template.exporting.choice(name = "public", value = "false", checked = true, label = page.count("export.page.all", count), hint = page.mayEdit() ? page.t("export.page.allStaff") : page.t("export.page.allReader"))
                @template.exporting.choice(name = "public", value = "true", checked = false, label = page.count("export.page.public", publicCount), hint = page.t("export.page.publicHint"))
            </fieldset>
            <fieldset>
                <legend><h2>${page.t("export.page.format")}</h2></legend>
                @for(var family : ExportFormat.Family.values())
                    <h3>${page.t(family.label())}</h3>
                    <p class="hint">${page.t(family.help())}</p>
                    <div class="${family == ExportFormat.Family.OTHER ? "choices" : "choices side-by-side"}">
                        @for(var format : family.formats())
                            !{var limits = exports.limits(format);}
                            @template.exporting.choice(name = "format", value = format.key(), checked = format == ExportFormat.XLSX, label = page.t(format.label()), hint = page.t(format.help()), more = limits.isEmpty() ? null : @`
                                <details>
                                    <summary>${page.t("export.page.limits")}</summary>
                                    @for(var limit : limits)<p class="hint">${page.t(limit)}</p>@endfor
                                </details>
                            `)
                        @endfor
                    </div>
                @endfor
            </fieldset>
            <div class="actions"><button type="submit">${page.t("export.page.download")}</button></div>
        </form>
        <div>
            <h2>${page.t("export.page.templates")}</h2>
            <p class="hint">${page.t("export.page.templatesHint")}</p>
            <ul>
                @for(var type : BlankTemplate.TYPES)
                    <li>
                        <a href="/staff/export/template?type=${type.path()}&format=xlsx">${page.t(type.pluralLabel())} (Excel)</a> ·
                        <a href="/staff/export/template?type=${type.path()}&format=csv"><span class="visually-hidden">${page.t(type.pluralLabel())} </span>CSV</a>
                    </li>
                @endfor
            </ul>
            <h2>${page.t("export.page.some")}</h2>
            <p class="hint">${page.t("export.page.someHint")}</p>
            <h2>${page.t("export.page.backup")}</h2>
            <p class="hint">${page.t("export.page.backupHint")}</p>
        </div>
    </div>
`)
