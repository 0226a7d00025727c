package org.accessio.account;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Argon2id at OWASP's recommended cost. Each hash records its own cost, so the cost can be raised later. */
final class Passwords {
    static final int SHORTEST = 8;
    private static final int LONGEST = 1000;
    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final int HASH_BYTES = 32;

    /** A crowd of sign-ins waits here instead of filling the heap. */
    private static final Semaphore AT_ONCE = new Semaphore(2, true);

    private Passwords() {}

    static String hash(String password) {
        check(password);
        return argon2(password);
    }

    static void check(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || password.isBlank()) {
            throw new Refusal(Messages.get("account.passwordShort", SHORTEST));
        }
        if (length > LONGEST) {
            throw new Refusal(Messages.get("account.passwordLong", LONGEST));
        }
    }

    /** Takes as long when there is no hash, so that the delay does not tell which user names exist. */
    static boolean matches(String password, String hash) {
        if (hash.isEmpty()) {
            argon2(password);
            return false;
        }
        return inTurn(() -> Password.check(normal(password), hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    private static String argon2(String password) {
        return inTurn(() -> Password.hash(normal(password))
                .addSalt(Secrets.create())
                .with(Argon2Function.getInstance(MEMORY_KIB, PASSES, 1, HASH_BYTES, Argon2.ID))
                .getResult());
    }

    /** Keyboards differ in whether "é" is one character or two. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        AT_ONCE.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            AT_ONCE.release();
        }
    }
}
