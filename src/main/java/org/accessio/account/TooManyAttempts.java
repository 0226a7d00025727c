package org.accessio.account;

import java.time.Duration;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Sign-in is paused after repeated wrong passwords. */
public final class TooManyAttempts extends Refusal {
    private final Duration pause;

    TooManyAttempts(Duration pause) {
        super(Messages.count("account.tooManyAttempts", Math.max(1, Math.ceilDiv(pause.toSeconds(), 60))));
        this.pause = pause;
    }

    public Duration pause() {
        return pause;
    }
}
