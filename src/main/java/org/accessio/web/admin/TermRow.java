package org.accessio.web.admin;

import org.accessio.account.Secrets;
import org.accessio.register.Term;
import org.accessio.register.TermList;
import org.accessio.web.Addresses;

/**
 * A term as the administration pages show it. Only templates use it outside this package.
 *
 * @param uses the number of records that use it
 */
public record TermRow(TermList list, Term term, int uses) {
    static final String LISTS = "/staff/admin/terms";

    private static final int KEY_LENGTH = 12;

    /** A name for paths and forms. The end of the IRI would not do: {@code local.ttl} may bring IRIs of any shape. */
    public static String key(Term term) {
        return Secrets.digest(term.iri()).substring(0, KEY_LENGTH);
    }

    public static String path(TermList list) {
        return LISTS + "/" + Addresses.encode(list.key());
    }

    public String path() {
        return path(list) + "/" + key(term);
    }
}
