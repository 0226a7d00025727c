@import java.util.LinkedHashMap
@import java.util.stream.Collectors
@import org.accessio.bulk.BulkEdit
@import org.accessio.changeset.ChangePreview
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param BulkEdit.Outcome outcome
@param ChangePreview preview
@param String back
@param String again
@template.layout.staff(page = page, title = page.t("edit.title"), content = @`
    @template.fragment.heading(title = page.t("edit.title"), lede = page.t(outcome.updated() == 0 ? "edit.nothing" : "edit.previewLede"))
    @if(!outcome.failures().isEmpty())
        <div class="notice danger" id="failures">
            <strong>${page.count("edit.failures", outcome.failures().size())}</strong>
            <ul>
                !{var alike = outcome.failures().stream().collect(Collectors.groupingBy(BulkEdit.Failure::why, LinkedHashMap::new, Collectors.toList())).values();}
                @for(var failures : alike.stream().limit(50).toList())
                    <li>
                        ${page.t(failures.getFirst().why())}
                        <ul>
                            @for(var failure : failures.stream().limit(10).toList())
                                <li><a href="${RecordPaths.page(failure.id())}">${page.t(failure.heading())}</a></li>
                            @endfor
                            @if(failures.size() > 10)<li>${page.t("edit.more", failures.size() - 10)}</li>@endif
                        </ul>
                    </li>
                @endfor
                @if(alike.size() > 50)<li>${page.t("edit.more", alike.stream().skip(50).mapToInt(it -> it.size()).sum())}</li>@endif
            </ul>
        </div>
    @endif
    <form class="card" id="confirm" method="post" action="${page.path()}">
        @template.fragment.csrf(page = page)
        <input type="hidden" name="fingerprint" value="${preview.fingerprint()}">
        @if(outcome.updated() > 0 && !outcome.failures().isEmpty())
            <label><input type="checkbox" name="leaveOut" required>${page.t("edit.leaveOut")}</label>
        @endif
        <div class="actions">
            @if(outcome.updated() > 0)
                <button type="submit">${page.count("edit.confirm", outcome.updated())}</button>
            @endif
            <a class="button secondary" id="again" href="${again}">${page.t("edit.again")}</a>
            <a href="${back}">${page.t("form.cancel")}</a>
        </div>
    </form>
    @if(outcome.updated() > 0)
        @template.change.preview(page = page, preview = preview)
    @endif
`)
