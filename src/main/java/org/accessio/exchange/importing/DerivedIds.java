package org.accessio.exchange.importing;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.store.Damaged;
import org.accessio.store.SyncedFiles;
import org.apache.commons.io.function.Uncheck;

/**
 * Gives the same row the same id every time, which is how a row without a number is known again. The key is secret:
 * otherwise a public record's address would confirm a guess at its anonymous donor.
 */
final class DerivedIds {
    private static final String ALGORITHM = "HmacSHA256";
    private static final String ALPHABET = "23456789bcdfghjkmnpqrstvwxz";
    private static final int LENGTH = 14;

    private final Mac mac;

    private DerivedIds(byte[] key) {
        try {
            mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** With the key in this folder, which is made the first time. */
    static synchronized DerivedIds in(Path folder) {
        return Uncheck.get(() -> {
            Path file = Files.createDirectories(folder).resolve("id.key");
            if (!Files.exists(file)) {
                byte[] key = new byte[32];
                new SecureRandom().nextBytes(key);
                SyncedFiles.write(file, key);
            }
            if (Files.size(file) < 32) {
                throw Damaged.cutShort(file);
            }
            return new DerivedIds(Files.readAllBytes(file));
        });
    }

    RecordId of(RecordType type, String text) {
        BigInteger rest = new BigInteger(1, mac.doFinal((type.path() + " " + text).getBytes(StandardCharsets.UTF_8)));
        StringBuilder id = new StringBuilder();
        while (id.length() < LENGTH) {
            BigInteger[] division = rest.divideAndRemainder(BigInteger.valueOf(ALPHABET.length()));
            id.append(ALPHABET.charAt(division[1].intValue()));
            rest = division[0];
        }
        return new RecordId(type, id.toString());
    }
}
