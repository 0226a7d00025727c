@import org.accessio.web.Page
@import org.accessio.web.record.Facts
@param Page page
@param Facts facts
@param String path
@param boolean editable
<section class="card ${facts.facts().isEmpty() ? "no-print" : ""}" id="${facts.section().key()}">
    <div class="card-heading">
        <h2>${page.t(facts.section().label())}</h2>
        @if(facts.facts().isEmpty())
            <span class="muted">${page.t("record.nothingYet")}</span>
        @endif
        @if(editable)
            <a class="no-print" href="${path}/edit?section=${facts.section().key()}">${page.t("record.edit")}<span class="visually-hidden">: ${page.t(facts.section().label())}</span></a>
        @endif
    </div>
    @if(!facts.facts().isEmpty())
        <dl class="facts">
            @for(Facts.Fact fact : facts.facts())
                <dt>${page.t(fact.element().label())} <span class="element-number">${fact.element().number()}</span></dt>
                @for(var value : fact.values())
                    <dd>@template.record.value(value = value)</dd>
                @endfor
                @for(Facts.Item item : fact.entries())
                    <dd>
                        @if(!item.kind().isEmpty())<span class="kind">${item.kind()}</span>@endif
                        @for(var value : item.main())@template.record.value(value = value)@endfor
                        @if(item.confidential())<span class="tag warning">${page.t("record.confidential")}</span>@endif
                        <div class="parts">
                            @for(Facts.Fact part : item.rest())
                                <div><span class="muted">${page.t("record.labelled", part.element().label())}</span> @for(var value : part.values())@template.record.value(value = value) @endfor</div>
                            @endfor
                        </div>
                    </dd>
                @endfor
            @endfor
        </dl>
    @endif
</section>
