package org.accessio.account;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The accounts in memory, kept equal to the file, with the rules that hold for the list as a whole. */
final class Directory {
    private static final Logger LOG = LoggerFactory.getLogger(Directory.class);
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@_'’+-]{0,63}");

    private final AccountFile file;
    private volatile List<Account> accounts;

    Directory(AccountFile file) {
        this.file = file;
        this.accounts = file.read();
    }

    /** Names are the same whatever their case. */
    static String key(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    List<Account> all() {
        return accounts;
    }

    Optional<Account> find(String name) {
        String key = key(name);
        return accounts.stream().filter(it -> key(it.name()).equals(key)).findFirst();
    }

    Account get(String name) {
        return find(name).orElseThrow(() -> new Refusal(Messages.get("account.noSuchUser", name)));
    }

    void requireFree(String name) {
        if (!NAME.matcher(name.strip()).matches()) {
            throw new Refusal(Messages.get("account.badName"));
        }
        if (find(name).isPresent()) {
            throw new Refusal(Messages.get("account.nameTaken", name.strip()));
        }
    }

    synchronized void add(Account account) {
        requireFree(account.name());
        List<Account> next = new ArrayList<>(accounts);
        next.add(account);
        next.sort(Comparator.comparing(it -> key(it.name())));
        save(next);
    }

    synchronized Account change(String name, UnaryOperator<Account> change) {
        Account before = get(name);
        Account after = change.apply(before);
        List<Account> next =
                accounts.stream().map(it -> it.equals(before) ? after : it).toList();
        if (before.administers() && next.stream().noneMatch(Account::administers)) {
            throw new Refusal(Messages.get("account.lastAdministrator", before.name()));
        }
        save(next);
        return after;
    }

    /** Notes a time. On a full disk it is kept in memory, since reading must go on. */
    synchronized void note(String name, UnaryOperator<Account> change) {
        Account before = get(name);
        accounts = accounts.stream()
                .map(it -> it.equals(before) ? change.apply(it) : it)
                .toList();
        try {
            file.write(accounts);
        } catch (Refusal unwritable) {
            LOG.warn("{}", unwritable.getMessage());
        }
    }

    private void save(List<Account> next) {
        file.write(next);
        accounts = List.copyOf(next);
    }
}
