package org.accessio.web.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.accessio.account.Identities;
import org.accessio.account.Provider;
import org.accessio.account.ProviderSettings;
import org.accessio.account.Secrets;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.text.Messages;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The way in through single sign-on. */
public final class ProviderRoutes implements Routes {
    private static final String START = "/sign-in/oidc";
    private static final String CALLBACK = START + "/callback";

    private final Archive archive;
    private final Provider provider;
    private final Cache<String, Pending> byState = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(10))
            .maximumSize(10_000)
            .build();

    /** It can be finished once, and only in the browser that began it, which is known by its form token. */
    private record Pending(Provider.Attempt attempt, String browser, String next) {}

    public ProviderRoutes(Archive archive) {
        this.archive = archive;
        this.provider = new Provider(archive.settings());
    }

    @Override
    public void addTo(Router router) {
        router.get(START, Access.OPEN, this::begin);
        router.get(CALLBACK, Access.OPEN, this::finish);
        router.explain(
                Provider.Down.class, (down, visit) -> visit.warn(down.words()).redirect("/sign-in"));
    }

    private void begin(Visit visit) {
        refuseIfOff(visit);
        Provider.Attempt attempt =
                provider.begin(URI.create(archive.register().baseUrl().text() + CALLBACK));
        byState.put(
                attempt.state(),
                new Pending(
                        attempt,
                        visit.page().csrf(),
                        Addresses.local(visit.query("next")).orElse("/staff")));
        visit.redirect(attempt.address());
    }

    private void finish(Visit visit) {
        refuseIfOff(visit);
        Optional<Pending> pending = Optional.ofNullable(byState.asMap().remove(visit.query("state")))
                .filter(it -> Secrets.same(it.browser(), visit.page().csrf()));
        Optional<Identities.Vouched> person = pending.map(Pending::attempt)
                .filter(it -> !visit.query("code").isEmpty()
                        && (visit.query("iss").isEmpty() || visit.query("iss").equals(it.issuer())))
                .flatMap(it -> provider.finish(it, visit.query("code")));
        if (pending.isEmpty() || person.isEmpty()) {
            // Anyone can send a made-up state, and could so push everything else out of the log.
            pending.filter(unused -> !visit.query("code").isEmpty())
                    .ifPresent(it -> archive.securityLog()
                            .add(
                                    "",
                                    visit.client(),
                                    SecurityLog.Event.SIGN_IN_FAILED,
                                    it.attempt().issuer()));
            throw new HttpRefusal(403, Messages.get("signin.provider.refused"));
        }
        visit.beginSession(archive.accounts()
                .identities()
                .signIn(person.get(), visit.client())
                .orElseThrow(() -> new HttpRefusal(403, Messages.get("signin.provider.noRole"))));
        visit.redirect(pending.get().next());
    }

    private void refuseIfOff(Visit visit) {
        visit.context().header("Cache-Control", "no-store");
        if (archive.settings().get(ProviderSettings.ISSUER).isEmpty()) {
            throw HttpRefusal.notFound();
        }
    }
}
