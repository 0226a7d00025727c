@import org.accessio.web.Page
@import org.accessio.web.reminder.ReminderCard
@param Page page
@param ReminderCard reminders
!{int count = reminders.isMailed() ? 0 : reminders.count();}
@if(count > 0)
    <section class="card" id="reminders">
        <h2>${page.t("reminder.title")}</h2>
        <p class="hint">${page.t("reminder.explanation")}</p>
        @template.reminder.rows(page = page, rows = reminders.rows(page.audience(), 0, 5))
        <a href="/staff/reminders">${page.count("reminder.all", count)}</a>
    </section>
@endif
