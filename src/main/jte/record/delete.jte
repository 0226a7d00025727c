@import java.util.List
@import org.accessio.register.StoredRecord
@import org.accessio.schema.RecordType
@import org.accessio.web.FieldError
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPaths
@param Page page
@param StoredRecord record
@param List<StoredRecord> linked
@param String reason
@param List<FieldError> errors
!{boolean withdrawal = record.type() == RecordType.DEACCESSION;}
!{String verb = page.t(withdrawal ? "record.withdraw" : "record.delete");}
@template.layout.staff(page = page, title = verb, content = @`
    <div class="prose">
        @template.fragment.heading(title = verb, above = page.t(record.heading()))
        @template.fragment.errors(page = page, errors = errors)
        @if(linked.isEmpty())
            <form class="card" method="post" action="${RecordPaths.page(record.id())}/delete" novalidate>
                @template.fragment.csrf(page = page)
                <input type="hidden" name="_version" value="${record.version()}">
                <p>${page.t(withdrawal ? "record.delete.withdrawalText" : "record.delete.text")}</p>
                @template.fragment.field(page = page, name = "reason", label = page.t("record.delete.reason"), value = reason, type = "textarea", errors = errors)
                <div class="actions">
                    <button type="submit" class="danger">${verb}</button>
                    <a href="${RecordPaths.page(record.id())}">${page.t("form.cancel")}</a>
                </div>
            </form>
        @else
            <div class="card">
                <p>${page.t("record.delete.linked")}</p>
                <ul>
                    @for(StoredRecord other : linked)
                        <li>${page.t("record.labelled", other.type().label())} <a href="${RecordPaths.page(other.id())}">${page.t(other.heading())}</a></li>
                    @endfor
                </ul>
                <a href="${RecordPaths.page(record.id())}">${page.t("record.back")}</a>
            </div>
        @endif
    </div>
`)
