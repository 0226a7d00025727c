@import java.util.List
@import org.accessio.web.Page
@import org.accessio.web.form.FormView
@import org.accessio.web.form.RemovalRow
@import org.accessio.web.record.RecordPaths
@param Page page
@param FormView form
@param String shown
@param List<RemovalRow> rows
@param String once
@param String fingerprint
!{String title = page.t("form.removals.title");}
@template.layout.staff(page = page, title = form.errors().isEmpty() ? title : page.t("form.errorTitle", title), styles = List.of("form.css"), scripts = List.of("form.js"), content = @`
    <div class="record-form">
        @template.fragment.heading(title = title, lede = page.t("form.removals.lede"))
        @template.fragment.errors(page = page, errors = form.errors())
        <form id="record" method="post" action="${page.path()}#rows" novalidate autocomplete="off" data-unknown="${page.t("form.unknown")}">
            <button type="submit" class="default-button" tabindex="-1" aria-hidden="true"></button>
            @template.fragment.csrf(page = page)
            <input type="hidden" name="_once" value="${once}">
            <input type="hidden" name="_shown" value="${shown}">
            <input type="hidden" name="fingerprint" value="${fingerprint}">
            @for(FormView.Part part : form.parts())
                <section class="card">
                    <h2>${part.label()}</h2>
                    <div class="fields">
                        @for(FormView.Group group : part.groups())
                            @template.form.field(page = page, field = group.single().getFirst())
                        @endfor
                    </div>
                </section>
            @endfor
            <section class="card" id="${form.errors().isEmpty() ? "rows" : null}">
                <h2>${page.t("change.records")}</h2>
                <p class="hint">${page.t("form.removals.hint")}</p>
                @template.fragment.table(label = page.t("change.records"), content = @`
                    <thead>
                    <tr>
                        <th scope="col">${page.t("change.record")}</th>
                        <th scope="col">${page.t("form.removals.now")}</th>
                        <th scope="col">${page.t("report.column.removed")}</th>
                        <th scope="col">${page.t("form.removals.whole")}</th>
                        <th scope="col">${page.t("form.removals.after")}</th>
                    </tr>
                    </thead>
                    <tbody class="stacked">
                    @for(RemovalRow row : rows)
                        !{var id = row.record().id();}
                        <tr>
                            <td>
                                <input type="hidden" name="record" value="${id.path()}">
                                <a href="${RecordPaths.page(id)}">${page.t(row.record().heading())}</a>
                                @for(var note : row.notes())<p class="field-error">${page.t(note)}</p>@endfor
                            </td>
                            <td data-label="${page.t("form.removals.now")}">${page.t(row.now())}</td>
                            <td data-label="${page.t("report.column.removed")}"><input type="text" name="extent-${id.id()}" value="${row.extent()}" aria-label="${page.t("form.removals.extent", row.record().heading())}"></td>
                            <td data-label="${page.t("form.removals.whole")}"><input type="checkbox" name="whole-${id.id()}" value="yes" checked="${row.whole()}" aria-label="${page.t("form.removals.wholeOf", row.record().heading())}"></td>
                            <td class="after" data-label="${page.t("form.removals.after")}">${page.t(row.after())}</td>
                        </tr>
                    @endfor
                    </tbody>
                `)
            </section>
            <div class="actions save-bar">
                <button type="submit" class="${fingerprint.isEmpty() ? null : "secondary"}">${page.t("form.removals.check")}</button>
                @if(!fingerprint.isEmpty())
                    <button type="submit" name="_do" value="save">${page.count("form.removals.save", rows.stream().filter(it -> !it.after().isEmpty()).count())}</button>
                @endif
                <a href="/staff/accessions">${page.t("form.cancel")}</a>
                <span class="muted">${page.t("form.nothingStored")}</span>
            </div>
        </form>
    </div>
`)
