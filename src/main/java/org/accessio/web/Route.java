package org.accessio.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.accessio.account.Token;
import org.jspecify.annotations.Nullable;

/** A method and a path, who may use them, and the defaults from which this route departs. */
public final class Route {
    /** The largest request body that a route takes unless it asks for more, in bytes. */
    public static final long USUAL_LIMIT = 2L * 1024 * 1024;

    /** Puts {@code /staff/accessions/new} ahead of {@code /staff/accessions/{id}}, whichever was declared first. */
    static final Comparator<Route> FIXED_FIRST = Comparator.comparing(it -> it.looseness);

    private final String method;
    private final String path;
    private final String looseness;
    private final Access access;
    private final Action action;
    private ContentPolicy policy = ContentPolicy.STRICT;
    private long limit = USUAL_LIMIT;
    private boolean reads;
    private boolean cors;
    private boolean api;
    private boolean inPerson;
    private boolean ownLimits;
    private Token.Scope scope = Token.Scope.ALL;
    private @Nullable Action redisplay;

    Route(String method, String path, Access access, Action action) {
        this.method = method;
        this.path = path;
        this.looseness = loosenessOf(path);
        this.access = access;
        this.action = action;
        this.reads = method.equals("GET");
    }

    /** Declares that this POST changes nothing. It needs no form token, and its body is left unread for the action. */
    public Route reads() {
        reads = true;
        return this;
    }

    /** Lets pages of other sites read the answer. They get what an anonymous visitor gets. */
    public Route cors() {
        if (access != Access.OPEN) {
            throw new IllegalStateException(this + " is not open, so other sites may not read it");
        }
        cors = true;
        return this;
    }

    /** Answers failures with {@code application/problem+json}, as everything under {@code /api} does. */
    public Route api() {
        api = true;
        return this;
    }

    /** Refuses API tokens, so that a stolen one cannot be used to obtain further ways in. */
    public Route inPerson() {
        inPerson = true;
        return this;
    }

    /** Also admits a token that is limited to this scope. */
    public Route scope(Token.Scope limited) {
        scope = limited;
        return this;
    }

    /** Declares that the action limits each client itself, so a stranger need not wait for a turn. */
    public Route ownLimits() {
        ownLimits = true;
        return this;
    }

    /** Sets the largest request body, in bytes. */
    public Route limit(long bytes) {
        limit = bytes;
        return this;
    }

    /** Widens the content security policy of this route alone, as in {@code allow("worker-src", "blob:")}. */
    public Route allow(String directive, String source) {
        policy = policy.allowing(directive, source);
        return this;
    }

    /**
     * Names the action that shows the posted form again without saving it. It runs in place of the usual action when
     * the session had expired and the user has just signed in again. Without one, the usual action runs.
     */
    public Route redisplay(Action showAgain) {
        redisplay = showAgain;
        return this;
    }

    public String method() {
        return method;
    }

    public String path() {
        return path;
    }

    public Access access() {
        return access;
    }

    public boolean isRead() {
        return reads;
    }

    public boolean isCors() {
        return cors;
    }

    public boolean isApi() {
        return api || isUnderApi(path);
    }

    public boolean isInPerson() {
        return inPerson;
    }

    static boolean isUnderApi(String path) {
        return path.equals("/api") || path.startsWith("/api/");
    }

    Token.Scope scope() {
        return scope;
    }

    boolean hasOwnLimits() {
        return ownLimits;
    }

    Action action() {
        return action;
    }

    Action actionAfterSigningInAgain() {
        return Optional.ofNullable(redisplay).orElse(action);
    }

    ContentPolicy policy() {
        return policy;
    }

    long bodyLimit() {
        return limit;
    }

    /** Whether a plain path, such as a menu holds, leads here. */
    boolean matches(String plainPath) {
        String[] own = path.split("/", -1);
        String[] other = plainPath.split("/", -1);
        if (own.length != other.length) {
            return false;
        }
        for (int i = 0; i < own.length; i++) {
            if (!own[i].equals(other[i]) && !isParameter(own[i])) {
                return false;
            }
        }
        return true;
    }

    /** One digit for each segment: fixed, partly fixed as in {@code {id}.pdf}, a parameter, or the whole rest. */
    private static String loosenessOf(String path) {
        List<String> digits = new ArrayList<>();
        for (String segment : path.split("/", -1)) {
            if (segment.contains("<") || segment.contains("*")) {
                digits.add("3");
            } else if (isParameter(segment)) {
                digits.add("2");
            } else {
                digits.add(segment.contains("{") ? "1" : "0");
            }
        }
        return String.join("", digits);
    }

    private static boolean isParameter(String segment) {
        return segment.startsWith("{") && segment.indexOf('}') == segment.length() - 1;
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
