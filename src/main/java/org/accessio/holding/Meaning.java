package org.accessio.holding;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** What a status, event type, method or disposition means. It is a mark on the term, so that any term can have it. */
public enum Meaning {
    PROCESSED("processed", "Status"),
    CLOSED("closed", "Status"),
    NOT_ARRIVED("notArrived", "Status"),
    GONE("gone", "Status EventType"),
    PASSES_TITLE("passesTitle", "EventType"),
    GIVES_TAX_RECEIPT("givesTaxReceipt", "AcquisitionMethod"),
    KEEPS_OWNER("keepsOwner", "AcquisitionMethod"),
    RETURNS_TO_OWNER("returnsToOwner", "Disposition"),
    AWAITS_DECISION("awaitsDecision", "Status"),
    AWAITS_DELIVERY("awaitsDelivery", "Status"),
    ENDS_DEPOSIT("endsDeposit", "EventType"),
    CALLS_FOR_REVIEW("callsForReview", "EventType"),
    COMPLETES_REVIEW("completesReview", "EventType"),
    ACKNOWLEDGES("acknowledges", "EventType"),
    IS_GIFT("isGift", "AcquisitionMethod"),
    STATES_AMOUNT("statesAmount", "AppraisalType");

    /** Knows the marks of a register's terms. */
    public interface Marks {
        boolean has(String termIri, Meaning meaning);

        /** Whether the term that an element holds has the mark. */
        default boolean on(Entry entry, String key, Meaning meaning) {
            return entry.texts(key).stream().anyMatch(it -> has(it, meaning));
        }
    }

    private final String key;
    private final String lists;

    Meaning(String key, String lists) {
        this.key = key;
        this.lists = lists;
    }

    /** Those that the terms of a list can have. */
    public static List<Meaning> of(String listIri) {
        return Stream.of(values())
                .filter(it -> Stream.of(it.lists.split(" ", -1)).anyMatch(list -> listIri.equals(Acc.NS + list)))
                .toList();
    }

    public static Set<Meaning> matching(Predicate<Meaning> test) {
        return Stream.of(values()).filter(test).collect(Collectors.toUnmodifiableSet());
    }

    /** Its name in forms and exports, and that of its property. */
    public String key() {
        return key;
    }

    public Node property() {
        return NodeFactory.createURI(Acc.NS + key);
    }

    public Words label() {
        return Messages.get("holding.meaning." + key);
    }

    public Words help() {
        return Messages.get("holding.meaningHelp." + key);
    }
}
