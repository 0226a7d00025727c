package org.accessio.account;

import java.time.Instant;

/** What can be shown of an API token. The token itself is known only to whoever created it. */
public record Token(String id, String user, String label, Instant created) {}
