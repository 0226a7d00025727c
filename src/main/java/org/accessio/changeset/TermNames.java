package org.accessio.changeset;

import org.accessio.register.Register;
import org.accessio.schema.KnownTerms;

/** Names terms in a change set in a way that outlasts a change of the base URL. */
final class TermNames {
    private TermNames() {}

    static String of(String iri, Register register) {
        int local = iri.lastIndexOf("/terms/");
        return local >= 0
                        && !iri.startsWith(KnownTerms.NS)
                        && (iri.startsWith(register.baseUrl().text() + "/terms/")
                                || register.terms().get(iri).isEmpty())
                ? iri.substring(local)
                : iri;
    }

    static String iri(String name, Register register) {
        return name.startsWith("/") ? register.baseUrl().text() + name : name;
    }
}
