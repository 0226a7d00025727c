package org.accessio.register;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.holding.Meaning;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A controlled value.
 *
 * @param list the IRI of the class of its list's terms
 * @param otherLabels further names that it answers to, former ones among them
 * @param retired whether it is kept only for the records that already use it
 * @param mergedInto the IRI of the term that replaced it
 */
public record Term(
        String iri,
        String list,
        Words label,
        List<String> otherLabels,
        boolean retired,
        Set<Meaning> meanings,
        @Nullable String mergedInto) {
    @Deprecated
    public Term(
            String iri,
            String list,
            Words label,
            List<String> otherLabels,
            boolean retired,
            boolean processed,
            boolean closed,
            @Nullable String mergedInto) {
        this(
                iri,
                list,
                label,
                otherLabels,
                retired,
                Meaning.matching(it -> it == Meaning.PROCESSED ? processed : it == Meaning.CLOSED && closed),
                mergedInto);
    }

    public boolean processed() {
        return meanings.contains(Meaning.PROCESSED);
    }

    public boolean closed() {
        return meanings.contains(Meaning.CLOSED);
    }

    /** Whether the repository added it. Such a term is private until a public record uses it. */
    public boolean isLocal() {
        return !iri.startsWith(KnownTerms.NS);
    }

    /** Whether rules and reports depend on it, so that it cannot be retired or merged away. */
    public boolean isEssential() {
        return KnownTerms.ALL.contains(iri);
    }

    /** "retired" and the keys of its meanings, as files have them. */
    public List<String> marks() {
        return Stream.concat(
                        Stream.of("retired").filter(unused -> retired),
                        meanings.stream().sorted().map(Meaning::key))
                .toList();
    }

    /** With other {@link #marks}, and merged into no other term. */
    public Term withMarks(List<String> marks) {
        return new Term(
                iri,
                list,
                label,
                otherLabels,
                marks.contains("retired"),
                Meaning.matching(it -> marks.contains(it.key())),
                null);
    }
}
