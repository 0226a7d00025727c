package org.accessio.reminder;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.util.List;
import java.util.Properties;
import org.accessio.store.Settings;

/** Sends plain text through the mail server of the settings. */
final class Mailer {
    private static final String TIMEOUT_MILLIS = "20000";
    private static final List<String> THIS_MACHINE = List.of("localhost", "127.0.0.1", "[::1]");

    private final Settings settings;
    private final URI server;

    Mailer(Settings settings, URI server) {
        this.settings = settings;
        this.server = server;
    }

    void send(String to, String subject, String text) throws MessagingException {
        String from = settings.get(ReminderSettings.FROM);
        MimeMessage message = new MimeMessage(Session.getInstance(properties()));
        message.setFrom(new InternetAddress(from.isEmpty() ? to : from));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(to));
        message.setSubject(subject, "UTF-8");
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(text, "UTF-8");
        String user = settings.get(ReminderSettings.USER);
        if (user.isEmpty()) {
            Transport.send(message);
        } else {
            Transport.send(message, user, settings.get(ReminderSettings.PASSWORD));
        }
    }

    private Properties properties() {
        boolean tls = server.getScheme().equals("smtps");
        boolean hasPassword = !settings.get(ReminderSettings.USER).isEmpty();
        Properties properties = new Properties();
        properties.setProperty("mail.smtp.host", server.getHost());
        properties.setProperty(
                "mail.smtp.port", String.valueOf(server.getPort() > 0 ? server.getPort() : tls ? 465 : 25));
        properties.setProperty("mail.smtp.ssl.enable", String.valueOf(tls));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        boolean remote = !THIS_MACHINE.contains(server.getHost());
        if (!remote && !tls) {
            // A relay on this machine seldom has a certificate for this name, and nobody can stand in between.
            properties.setProperty("mail.smtp.ssl.trust", "*");
            properties.setProperty("mail.smtp.ssl.checkserveridentity", "false");
        }
        properties.setProperty("mail.smtp.starttls.enable", "true");
        // A password never crosses a network in the clear.
        properties.setProperty("mail.smtp.starttls.required", String.valueOf(remote && hasPassword && !tls));
        for (String timeout : List.of("connectiontimeout", "timeout", "writetimeout")) {
            properties.setProperty("mail.smtp." + timeout, TIMEOUT_MILLIS);
        }
        return properties;
    }
}
