@import org.accessio.schema.Entry
@import org.accessio.schema.Keys
@import org.accessio.web.Page
@import org.accessio.web.record.RecordPage
@param Page page
@param RecordPage view
!{var attachments = view.record().content().entries(Keys.ATTACHMENT);}
<section class="card ${attachments.isEmpty() ? "no-print" : ""}" id="attachments">
    <h2>${page.t("attachment.heading")}</h2>
    @if(!attachments.isEmpty())
        <ul class="linked">
            @for(Entry attachment : attachments)
                !{String address = view.path() + "/attachments/" + attachment.text(Keys.SHA256).orElse("");}
                !{String name = attachment.text(Keys.FILE_NAME).orElse("");}
                !{boolean shown = attachment.flag(Keys.ATTACHMENT_PUBLIC);}
                <li class="attachment">
                    <span>
                        <a href="${address}">${name}</a>
                        <span class="tag ${shown && view.isPublic() ? "success" : ""}">${page.t(!shown ? "record.private" : view.isPublic() ? "record.public" : "record.publicWithParent")}</span>
                    </span>
                    <span class="hint">${attachment.text(Keys.ATTACHMENT_NOTE).orElse("")}</span>
                    <form method="post" action="${address}" class="no-print">
                        @template.fragment.csrf(page = page)
                        <button type="submit" class="link" name="do" value="${shown ? "hide" : "publish"}">${page.t(shown ? "attachment.hide" : "attachment.publish")}<span class="visually-hidden">: ${name}</span></button>
                        <button type="submit" class="link danger" name="do" value="remove">${page.t("attachment.remove")}<span class="visually-hidden">: ${name}</span></button>
                    </form>
                </li>
            @endfor
        </ul>
    @endif
    <details class="no-print">
        <summary>${page.t("attachment.add")}</summary>
        <form method="post" action="${view.path()}/attachments" enctype="multipart/form-data">
            @template.fragment.csrf(page = page)
            <label for="file">${page.t("attachment.file")}</label>
            <input type="file" id="file" name="file" multiple required>
            @template.fragment.field(page = page, name = "note", label = page.t("attachment.note"), hint = page.t("attachment.noteHint"))
            <button type="submit" class="secondary">${page.t("attachment.upload")}</button>
        </form>
    </details>
</section>
