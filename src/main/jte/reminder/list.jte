@import java.util.List
@import org.accessio.reminder.RecentAnniversaries
@import org.accessio.web.Page
@import org.accessio.web.Pagination
@import org.accessio.web.reminder.ReminderCard
@param Page page
@param List<ReminderCard.Row> rows
@param boolean mailed
@param Pagination pagination
@template.layout.staff(page = page, title = page.t("reminder.title"), content = @`
    @template.fragment.heading(title = page.t("reminder.title"), lede = page.t("reminder.explanation"))
    @if(rows.isEmpty())
        <p class="empty">${page.t("reminder.none", RecentAnniversaries.DAYS)}</p>
    @else
        @template.reminder.rows(page = page, rows = rows)
    @endif
    @template.fragment.pagination(page = page, pagination = pagination)
    <p class="hint">${page.t(mailed ? "reminder.mailed" : "reminder.notMailed")}</p>
`)
