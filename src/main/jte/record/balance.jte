@import org.accessio.holding.Holdings
@import org.accessio.holding.State
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@param Page page
@param RecordPage view
@if(view.takesDeaccessions())
    !{var holdings = view.holdings();}
    !{long unmeasured = holdings.removals().stream().filter(it -> !it.extent().complete()).count();}
    !{boolean measured = !holdings.received().totals().isEmpty();}
    <section class="card" id="balance">
        <h2>${page.t("record.extent")} <span class="tag ${holdings.state() == State.HELD ? "" : "warning"}" id="state">${page.t(holdings.state().label())}</span></h2>
        <dl class="facts balance">
            <dt>${page.t("record.received")}</dt>
            <dd id="received">${view.amount(holdings.received())}</dd>
            <dt>${page.t("record.removed")}</dt>
            <dd id="removed">${view.amount(holdings.removed())}</dd>
            <dt>${page.t("record.remaining")}</dt>
            <dd id="remaining">${view.amount(holdings.remaining())}</dd>
        </dl>
        @if(measured && !holdings.received().complete())
            <p class="hint">${page.t("record.partlyMeasured")}</p>
        @endif
        @if(unmeasured > 0 && holdings.state() == State.HELD)
            <p class="hint">${page.count("record.unmeasured", unmeasured)}</p>
        @endif
        @if(measured && !holdings.unmatched().isEmpty())
            <p class="hint">${page.t("record.unmatched", view.amount(holdings.unmatched()))}</p>
        @endif
        @if(holdings.state() == State.HELD && !holdings.received().totals().minus(holdings.removed().totals()).minus(holdings.remaining().totals()).positive().isEmpty())
            <p class="hint">${page.t("holding.otherExtents")}</p>
        @endif
        @if(!view.feeding().isEmpty())
            <h3>${page.t("holding.fromAccessions")}</h3>
            <dl class="facts balance" id="from-accessions">
                <dt>${page.t("record.received")}</dt>
                <dd>${view.amount(view.ofFeeding(Holdings::received))}</dd>
                <dt>${page.t("record.removed")}</dt>
                <dd>${view.amount(view.ofFeeding(Holdings::removed))}</dd>
                <dt>${page.t("record.remaining")}</dt>
                <dd>${view.amount(view.ofFeeding(Holdings::remaining))}</dd>
            </dl>
            <p class="hint">${page.t("holding.neverAdded")}</p>
        @endif
        @if(!page.mayEdit())
            <p class="hint">${page.t("holding.readersCaveat")}</p>
        @endif
    </section>
@endif
@for(var extent : view.workedOut().stream().toList())
    <section class="card" id="balance">
        <h2>${page.t("record.removed")}</h2>
        <p>${view.amount(extent)} <span class="tag">${page.t("holding.workedOut")}</span></p>
    </section>
@endfor
