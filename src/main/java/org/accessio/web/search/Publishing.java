package org.accessio.web.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.holding.Offer;
import org.accessio.register.Audience;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/** What publishing or withdrawing a list of records would do. Make and use it inside one transaction. */
public final class Publishing {
    private static final int MOST_WARNINGS = 100;

    private final Register register;
    private final boolean publishes;
    private final List<RecordId> changing;
    private final Set<RecordId> isChanging;
    private final int agents;
    private final int offers;
    private final int unchanged;

    Publishing(Register register, List<RecordId> listed, boolean publishes) {
        this.register = register;
        this.publishes = publishes;
        List<RecordId> present = listed.stream().filter(register::exists).toList();
        List<RecordId> publishable =
                present.stream().filter(it -> Audience.PUBLIC.sees(it.type())).toList();
        List<RecordId> arrived = publishable.stream()
                .filter(it -> !publishes || !Offer.is(register.get(it), register.terms()))
                .toList();
        changing = arrived.stream().filter(it -> isMarked(it) != publishes).toList();
        isChanging = Set.copyOf(changing);
        agents = present.size() - publishable.size();
        offers = publishable.size() - arrived.size();
        unchanged = arrived.size() - changing.size();
    }

    public boolean publishes() {
        return publishes;
    }

    /** The records whose Public mark would change, in the list's order. */
    public List<RecordId> changing() {
        return changing;
    }

    public Map<RecordType, Long> changingByType() {
        return changing.stream()
                .collect(Collectors.groupingBy(
                        RecordId::type, () -> new EnumMap<>(RecordType.class), Collectors.counting()));
    }

    /** How many of the list are as wanted already. */
    public int unchanged() {
        return unchanged;
    }

    public int agents() {
        return agents;
    }

    public int offers() {
        return offers;
    }

    /** Deaccessions that keep their Public mark, and so appear or vanish with their record. */
    public List<RecordId> following() {
        return changing.stream()
                .flatMap(this::referrers)
                .filter(it -> it.type() == RecordType.DEACCESSION && !isChanging.contains(it) && isMarked(it))
                .toList();
    }

    /** How many deaccessions would be marked and yet stay hidden, because their record stays private. */
    public long waiting() {
        return changing.stream()
                .filter(it -> publishes && it.type() == RecordType.DEACCESSION)
                .flatMap(it -> removedFrom(it).stream())
                .filter(it -> !isChanging.contains(it) && !isMarked(it))
                .count();
    }

    /** How many components and digital objects inside these records would stay as they are, having their own marks. */
    public int partsLeft() {
        Set<RecordId> seen = new HashSet<>(changing);
        Deque<RecordId> wholes = new ArrayDeque<>(changing);
        int left = 0;
        while (!wholes.isEmpty()) {
            for (RecordId part :
                    referrers(wholes.pop()).filter(Publishing::isPart).toList()) {
                if (seen.add(part)) {
                    wholes.add(part);
                    left += isMarked(part) == publishes ? 0 : 1;
                }
            }
        }
        return left;
    }

    /** The records that would give a withheld name away, each with its warning. */
    public List<Words> warnings() {
        return changing.stream()
                .filter(unused -> publishes)
                .map(register::get)
                .flatMap(it -> register.namesGivenAway(it).stream()
                        .map(words -> Messages.get("form.within", it.heading(), words)))
                .limit(MOST_WARNINGS)
                .toList();
    }

    /** Differs whenever other records would appear or vanish, so that nobody confirms what they were not shown. */
    public String digest() {
        return DigestUtils.sha256Hex(Stream.concat(changing.stream(), following().stream())
                .map(RecordId::path)
                .sorted()
                .collect(Collectors.joining(" ")));
    }

    void apply(Batch batch) {
        for (RecordId id : changing) {
            try {
                batch.amend(id, "", it -> publishes ? it.with(Keys.PUBLIC, "true") : it.without(Keys.PUBLIC));
            } catch (BrokenRules broken) {
                // A local rule may ask more of a public record.
                throw new Refusal(
                        Messages.get("search.publish.refused", register.get(id).heading(), broken.words()), broken);
            }
        }
    }

    private boolean isMarked(RecordId id) {
        return (id.type() == RecordType.DEACCESSION || (!publishes && id.type() == RecordType.ACCESSION))
                ? register.get(id).content().flag(Keys.PUBLIC)
                : register.publication().isPublic(id);
    }

    private Optional<RecordId> removedFrom(RecordId id) {
        return register.get(id).content().text(Keys.REMOVED_FROM).flatMap(register.baseUrl()::idOf);
    }

    private Stream<RecordId> referrers(RecordId id) {
        return register.referrers(id).stream();
    }

    private static boolean isPart(RecordId id) {
        return id.type() == RecordType.COMPONENT || id.type() == RecordType.DIGITAL_OBJECT;
    }
}
