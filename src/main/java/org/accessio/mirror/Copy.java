package org.accessio.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Triple;

/**
 * One record or term as the other store holds it.
 *
 * @param fingerprint of its statements, in any order
 * @param statements how many there are; {@link #UNSURE} while they are on their way
 * @param fragments what its subjects add to its IRI, in order, each followed by a comma and a space
 */
record Copy(long fingerprint, int statements, String fragments) {
    static final int UNSURE = -1;
    static final Copy NONE = new Copy(0, 0, "");

    private static final String AFTER_FRAGMENT = ", ";

    /** The record to which a subject belongs. Its entries are named by fragments of its IRI. */
    static String recordOf(String subject) {
        int fragment = subject.indexOf('#');
        return fragment < 0 ? subject : subject.substring(0, fragment);
    }

    static Copy of(List<Triple> statements) {
        long fingerprint = 0;
        SortedSet<String> fragments = new TreeSet<>();
        for (Triple statement : statements) {
            fingerprint += MurmurHash3.hash128x64(RemoteGraph.line(statement).getBytes(UTF_8))[0];
            String subject = statement.getSubject().getURI();
            fragments.add(subject.substring(recordOf(subject).length()));
        }
        return new Copy(fingerprint, statements.size(), joined(fragments));
    }

    /** A copy of which only one subject is known. */
    static Copy naming(String subject) {
        return new Copy(0, UNSURE, subject.substring(recordOf(subject).length()) + AFTER_FRAGMENT);
    }

    /** Both parts of one record together. */
    Copy plus(Copy other) {
        return new Copy(fingerprint + other.fingerprint, statements + other.statements, fragmentsWith(other));
    }

    /** What the store may hold while this copy is being replaced by another. */
    Copy becoming(Copy other) {
        return new Copy(0, UNSURE, fragmentsWith(other));
    }

    List<String> subjects(String recordIri) {
        return fragmentList().stream().map(recordIri::concat).toList();
    }

    private String fragmentsWith(Copy other) {
        SortedSet<String> both = new TreeSet<>(fragmentList());
        both.addAll(other.fragmentList());
        return joined(both);
    }

    private List<String> fragmentList() {
        List<String> parts = List.of(fragments.split(AFTER_FRAGMENT, -1));
        return parts.subList(0, parts.size() - 1);
    }

    private static String joined(SortedSet<String> fragments) {
        return fragments.stream().map(it -> it + AFTER_FRAGMENT).collect(Collectors.joining());
    }
}
