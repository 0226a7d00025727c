@import org.accessio.web.Page
@import org.accessio.web.catalogue.Fact
@import org.accessio.web.catalogue.RecordView
@param Page page
@param RecordView view
@param boolean preview
<div id="description">
    @if(view.head().removed())
        <p class="notice warning">${page.t(view.path().startsWith("/deaccessions/") ? "catalogue.record.removed" : "catalogue.record.gone")}</p>
    @endif
    <div class="card">
        @for(String paragraph : view.head().scope())
            <p class="scope lines">${paragraph}</p>
        @endfor
        <dl class="facts">
            @for(Fact fact : view.facts())
                <dt>${page.t(fact.label())}</dt>
                @for(Fact.Line line : fact.lines())
                    <dd>@template.catalogue.line(page = page, line = line, preview = preview)</dd>
                @endfor
            @endfor
        </dl>
    </div>
    @for(Fact group : view.referrers())
        <section class="card">
            <h2>${page.t(group.label())}</h2>
            <ul class="related">
                @for(Fact.Line line : group.lines())
                    <li>@template.catalogue.line(page = page, line = line, preview = preview)</li>
                @endfor
            </ul>
        </section>
    @endfor
</div>
