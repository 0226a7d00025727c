package org.accessio.reminder;

import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.RepositoryNames;
import org.accessio.register.StoredRecord;
import org.accessio.reminder.ReminderSettings.Recipient;
import org.accessio.reminder.Reminders.Anniversary;
import org.accessio.store.Settings;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Mails each recipient one digest of the anniversaries and due dates since their last. A file in the data folder holds the day up to
 * which each is informed, so that nothing is sent twice and nothing is missed while either server is down.
 */
public final class Digests {
    private static final Logger LOG = LoggerFactory.getLogger(Digests.class);

    private final Register register;
    private final Settings settings;
    private final Path file;

    public Digests(Register register, Path dataFolder) {
        this.register = register;
        this.settings = register.settings();
        this.file = dataFolder.resolve("reminders.properties");
    }

    /** Whether reminders are reaching people by mail: it is set up, and nobody's digest is more than a day late. */
    public boolean isWorking() {
        List<Recipient> recipients = settings.get(ReminderSettings.TO);
        if (settings.get(ReminderSettings.SERVER).isEmpty() || recipients.isEmpty()) {
            return false;
        }
        Properties informed = read();
        String yesterday = register.today().minusDays(1).toString();
        return recipients.stream()
                .allMatch(it -> informed.getProperty(it.address(), yesterday).compareTo(yesterday) >= 0);
    }

    public synchronized void sendDue() {
        Optional<URI> server = settings.get(ReminderSettings.SERVER);
        if (server.isPresent()) {
            Properties informed = read();
            LocalDate today = register.today();
            for (String address : settings.get(ReminderSettings.TO).stream()
                    .map(Recipient::address)
                    .distinct()
                    .toList()) {
                informed.putIfAbsent(address, today.minusDays(1).toString());
                LocalDate after = LocalDate.parse(informed.getProperty(address));
                if (!after.isBefore(today)) {
                    continue;
                }
                try {
                    send(new Mailer(settings, server.get()), address, after, today);
                    informed.setProperty(address, today.toString());
                } catch (MessagingException e) {
                    LOG.warn(
                            "The mail server did not take a reminder, which will be tried again: {}",
                            e.getClass().getSimpleName());
                }
                write(informed);
            }
        }
    }

    /** Mail is not private, so it names accessions by number only: a title often names the donor. */
    private void send(Mailer mailer, String address, LocalDate after, LocalDate today) throws MessagingException {
        Reminders reminders = new Reminders(register);
        Language language = settings.get(ReminderSettings.LANGUAGE);
        List<String> lines = new ArrayList<>();
        for (Anniversary anniversary : reminders.between(after, today)) {
            register.find(anniversary.accession())
                    .filter(it -> concerns(address, it))
                    .ifPresent(accession -> {
                        String number = number(accession);
                        lines.add(Messages.count("reminder.line", anniversary.years(), number, anniversary.day())
                                        .in(language)
                                + "\n" + register.baseUrl().text() + "/staff/"
                                + accession.id().path());
                    });
        }
        List<String> due = new ArrayList<>();
        reminders
                .due(after, today)
                .forEach((id, all) -> register.find(id)
                        .filter(it -> concerns(address, it))
                        .ifPresent(record -> all.forEach(it -> due.add(Messages.get(
                                                "reminder.due.line",
                                                it.day(),
                                                number(record),
                                                it.reason().label())
                                        .in(language)
                                + "\n" + register.baseUrl().text() + "/staff/" + id.path()))));
        if (!lines.isEmpty() || !due.isEmpty()) {
            Words subject = due.isEmpty()
                    ? Messages.count("reminder.subject", lines.size())
                    : Messages.count("reminder.due.subject", (long) due.size() + lines.size());
            mailer.send(
                    address,
                    subject.in(language),
                    (part(
                                                    Messages.get("reminder.due.explanation")
                                                            .in(language),
                                                    due.stream().sorted().toList())
                                            + part(
                                                    Messages.get("reminder.explanation")
                                                            .in(language),
                                                    lines))
                                    .strip()
                            + "\n");
        }
    }

    /** A number that is confidential is left to the link. */
    private String number(StoredRecord record) {
        return Audience.READER
                .view(record, register.schema())
                .number()
                .orElse("…")
                .replaceAll("\\s+", " ");
    }

    private static String part(String explanation, List<String> lines) {
        return lines.isEmpty() ? "" : explanation + "\n\n" + String.join("\n\n", lines) + "\n\n";
    }

    private boolean concerns(String address, StoredRecord accession) {
        RepositoryNames names = register.repositoryNames();
        return settings.get(ReminderSettings.TO).stream()
                .filter(it -> it.address().equals(address))
                .anyMatch(it -> it.repository().isEmpty()
                        || names.nameOf(it.repository()).equalsIgnoreCase(names.of(accession.content())));
    }

    private Properties read() {
        Properties informed = new Properties();
        try {
            informed.load(new StringReader(Files.exists(file) ? Files.readString(file) : ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // A day that was cut short counts as not yet informed.
        informed.values().removeIf(it -> !it.toString().matches("\\d{4}-\\d\\d-\\d\\d"));
        return informed;
    }

    private void write(Properties informed) {
        try {
            StringWriter text = new StringWriter();
            informed.store(text, "The last day that each recipient's reminders cover");
            SyncedFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
