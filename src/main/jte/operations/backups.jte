@import org.accessio.backup.Alarms
@import org.accessio.backup.BackupSettings
@import org.accessio.backup.Backups
@import org.accessio.backup.DailyBackup
@import org.accessio.register.Register
@import org.accessio.store.Disk
@import org.accessio.web.Page
@param Page page
@param Backups backups
@param DailyBackup daily
@param Register register
@template.admin.frame(page = page, title = page.t("admin.tab.backups"), lede = page.t("backup.page.lede"), actions = @`
    <form action="/staff/admin/backups" method="post">
        @template.fragment.csrf(page = page)
        <button type="submit">${page.t("backup.page.now")}</button>
    </form>
`, content = @`
    !{var kept = backups.kept();}
    !{var failure = daily.failure().orElse(null);}
    @if(failure != null)
        <p class="notice warning" role="alert">${page.t("backup.page.failed", page.dateTime(failure.at()), failure.reason())}</p>
    @endif
    !{var alarms = Alarms.of(register, backups);}
    @if(failure == null && (alarms.failing() || alarms.stale()))
        <p class="notice danger">${page.t(alarms.words().getFirst())}</p>
    @endif
    @if(alarms.fall().isPresent())
        <form class="notice danger" id="fall" action="/staff/admin/backups/accept" method="post">
            @template.fragment.csrf(page = page)
            <p>${page.t(alarms.fall().get())}</p>
            <button class="secondary small" type="submit">${page.t("backup.page.accept")}</button>
        </form>
    @endif
    @if(register.disk().isFull())
        <p class="notice warning">${page.t("backup.page.diskFull")}</p>
    @endif
    <div class="columns">
        <section class="card" aria-labelledby="schedule">
            <h2 id="schedule">${page.t("backup.page.schedule")}</h2>
            <dl class="facts">
                <div>
                    <dt>${page.t("backup.page.last")}</dt>
                    <dd id="last-backup">${backups.lastSuccess().map(page::dateTime).orElse(page.t("backup.page.never"))}</dd>
                </div>
                <div>
                    <dt>${page.t("setting.backup-schedule")}</dt>
                    <dd>${daily.isOn() ? page.count("backup.page.daily", register.settings().get(BackupSettings.KEEP)) : page.t("backup.page.off")}</dd>
                </div>
                <div>
                    <dt>${page.t("setting.backup-folder")}</dt>
                    <dd><code>${backups.folder().toString()}</code></dd>
                </div>
            </dl>
            @if(backups.sharesDisk())
                <p class="hint">${page.t("backup.page.sameDisk")}</p>
            @endif
            <p><a href="/staff/admin/settings#group-backups">${page.t("backup.page.change")}</a></p>
        </section>
        <section class="card" aria-labelledby="disk">
            <h2 id="disk">${page.t("backup.page.disk")}</h2>
            <dl class="facts">
                <div>
                    <dt>${page.t("backup.page.storeSize")}</dt>
                    <dd>${page.t(Disk.inWords(register.compactor().size()))}</dd>
                </div>
                <div>
                    <dt>${page.t("backup.page.free")}</dt>
                    <dd>${page.t(Disk.inWords(register.disk().free()))}</dd>
                </div>
            </dl>
            <p class="hint">${page.t("backup.page.compaction")}</p>
        </section>
    </div>
    <section class="card" id="restoring">
        <h2>${page.t("backup.page.restore")}</h2>
        <p>${page.t("backup.page.restoreSteps")}</p>
        <pre tabindex="0"><code>accessio restore ${kept.isEmpty() ? "FILE" : kept.getFirst().file().toString()} --data NEW
accessio check --data NEW</code></pre>
    </section>
    <h2>${page.t("backup.page.kept")}</h2>
    <p class="hint">${page.t("backup.page.private")}</p>
    @if(kept.isEmpty())
        <p class="empty">${page.t("backup.page.none")}</p>
    @else
        @template.fragment.table(label = page.t("backup.page.kept"), content = @`
            <thead>
            <tr>
                <th scope="col">${page.t("backup.page.made")}</th>
                <th scope="col" class="number">${page.t("backup.page.size")}</th>
                <td></td>
            </tr>
            </thead>
            <tbody>
            @for(Backups.Kept backup : kept)
                <tr>
                    <td>${page.dateTime(backup.made())}</td>
                    <td class="number">${page.t(Disk.inWords(backup.bytes()))}</td>
                    <td class="number"><a href="/staff/admin/backups/${backup.name()}" download>${page.t("backup.page.download")}<span class="visually-hidden"> ${backup.name()}</span></a></td>
                </tr>
            @endfor
            </tbody>
        `)
    @endif
`)
