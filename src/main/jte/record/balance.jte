@import org.accessio.register.Balance
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@param Page page
@param RecordPage view
!{Balance balance = view.balance().orElse(null);}
@if(balance != null)
    <section class="card" id="balance">
        <h2>${page.t("record.extent")}</h2>
        <dl class="facts balance">
            <dt>${page.t("record.received")}</dt>
            <dd id="received">${balance.received().isEmpty() ? page.t("record.notMeasured") : view.amount(balance.received())}</dd>
            <dt>${page.t("record.removed")}</dt>
            <dd id="removed">${balance.removed().isEmpty() ? page.t(balance.unmeasured() == 0 ? "record.nothing" : "record.notMeasured") : view.amount(balance.removed())}</dd>
            <dt>${page.t("record.remaining")}</dt>
            <dd id="remaining">${view.isWhollyDeaccessioned() ? page.t("record.nothing") : balance.received().isEmpty() ? page.t("record.notMeasured") : view.amount(balance.remaining())}</dd>
        </dl>
        @if(!balance.received().isEmpty() && !Balance.isMeasured(view.record()))
            <p class="hint">${page.t("record.partlyMeasured")}</p>
        @endif
        @if(balance.unmeasured() > 0)
            <p class="hint">${page.count("record.unmeasured", balance.unmeasured())}</p>
        @endif
        @if(!balance.received().isEmpty() && !balance.unmatched().isEmpty())
            <p class="hint">${page.t("record.unmatched", view.amount(balance.unmatched()))}</p>
        @endif
    </section>
@endif
