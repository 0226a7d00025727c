package org.accessio.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Collision;
import org.accessio.register.Edit;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Restoration;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Three authors edit one record from stale versions. Every typed value is unique and names the entry that it was typed
 * into, so the test can follow each without a merge of its own.
 */
class InterleavingTest {
    private static final String KEY = "rights";
    private static final List<String> PARTS = List.of("rightsValue", "rightsNote");

    private record Saved(String set, Entry before, Entry after) {}

    @AutoClose
    static final TestRegister STORE = new TestRegister();

    private final Register register = STORE.get();
    private final ChangeSets changeSets = new ChangeSets(register);
    private final List<Saved> undoable = new ArrayList<>();
    private Random random;
    private RecordId id;
    private int values;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void noValueIsLostOrMovedAndNothingIsRevealedUnasked(int seed) {
        random = new Random(seed);
        id = register.create(
                        "ann",
                        RecordType.ACCESSION,
                        Samples.accession("S-" + seed)
                                .with(KEY, List.of(entry(), entry(), entry()))
                                .with(Keys.PUBLIC, "true"))
                .id();
        List<Version> open = new ArrayList<>(Collections.nCopies(3, Version.of(register.get(id))));
        int conflicts = 0;
        for (int step = 0; step < 50; step++) {
            int author = random.nextInt(open.size());
            switch (random.nextInt(12)) {
                case 0, 1 -> undoOne();
                case 2 -> deleteAndRestore(open.get(author));
                default -> conflicts += save(open.get(author)) ? 0 : 1;
            }
            open.set(author, Version.of(register.get(id)));
            assertThat(register.get(id).content().entries(KEY))
                    .as("no value is in another entry")
                    .allSatisfy(it -> assertThat(texts(it)
                                    .map(text -> text.split("/", -1)[0])
                                    .distinct())
                            .hasSize(1))
                    .extracting(InterleavingTest::name)
                    .doesNotHaveDuplicates();
        }
        assertThat(conflicts).as("both outcomes are tried").isBetween(1, 30);
    }

    private boolean save(Version base) {
        Entry seen = base.record().content();
        Entry typed = edited(edited(seen));
        Entry before = register.get(id).content();
        Edit edit = register.prepare(base, typed, Saving.PLAIN);
        String set;
        try {
            set = changeSets
                    .apply(
                            "ann",
                            new ChangeSets.Plan(
                                    ChangeSet.Kind.IMPORT,
                                    List.of("invented.csv"),
                                    it -> it.apply(edit, unused -> Conflict.Choice.OPEN)),
                            "")
                    .id();
        } catch (Collision collision) {
            assertThat(register.get(id).content()).isEqualTo(before);
            assertThat(collision.conflicts()).isNotEmpty().allSatisfy(it -> {
                Spot entry = new Spot(KEY, it.spot().entry(), "");
                assertThat(List.of(entry.in(typed), entry.in(before)))
                        .as("both changed that entry")
                        .doesNotContain(entry.in(seen));
            });
            return false;
        }
        Entry after = register.get(id).content();
        undoable.add(new Saved(set, before, after));
        Set<String> expected = new HashSet<>(all(before));
        expected.removeAll(minus(all(seen), all(typed)));
        expected.addAll(minus(all(typed), all(seen)));
        assertThat(all(after))
                .as("what was stored, with the author's own edits")
                .isEqualTo(expected);
        assertThat(minus(all(before), all(after)))
                .as("only what the author saw may go")
                .isSubsetOf(all(seen));
        assertThat(minus(minus(marked(before), marked(after)), minus(marked(seen), marked(typed))))
                .as("marks lifted by nobody")
                .noneMatch(names(after)::contains);
        assertThat(marked(after)).containsAll(minus(marked(typed), marked(seen)));
        assertThat(after.entries(KEY))
                .filteredOn(it -> !it.flag(Keys.CONFIDENTIAL))
                .as("whoever lifted a mark saw every value under it")
                .allSatisfy(it -> {
                    if (marked(before).contains(name(it))) {
                        assertThat(texts(it)).isSubsetOf(all(typed));
                    } else if (marked(typed).contains(name(it))) {
                        assertThat(texts(it)).isSubsetOf(all(before));
                    }
                });
        boolean touched = seen.flag(Keys.PUBLIC) != typed.flag(Keys.PUBLIC);
        assertThat(register.publication().isPublic(id)).isEqualTo((touched ? typed : before).flag(Keys.PUBLIC));
        assertThat(register.publication()
                        .find(id)
                        .map(it -> names(it.content()))
                        .orElse(Set.of()))
                .noneMatch(marked(after)::contains);
        return true;
    }

    private void undoOne() {
        if (undoable.isEmpty()) {
            return;
        }
        Saved saved = undoable.remove(Math.max(0, undoable.size() - 1 - random.nextInt(5)));
        String set = saved.set();
        Entry before = register.get(id).content();
        ChangeSets.Undoing preview = changeSets.previewUndo(set, "ann");
        changeSets.undo(set, "ann", preview.preview().fingerprint());
        Entry after = register.get(id).content();
        Set<String> added = minus(all(saved.after()), all(saved.before()));
        assertThat(minus(all(before), all(after))).as("later values stay").isSubsetOf(added);
        assertThat(minus(all(after), all(before))).isSubsetOf(minus(all(saved.before()), all(saved.after())));
        assertThat(preview.left().isEmpty() ? all(after) : Set.<String>of())
                .as("the set's own values go, or are listed as left")
                .noneMatch(added::contains);
        assertThat(minus(minus(marked(before), marked(after)), minus(marked(saved.after()), marked(saved.before()))))
                .as("later marks stay")
                .noneMatch(names(after)::contains);
        String shown = preview.preview().lines().stream()
                .map(it -> it.before().english() + " " + it.after().english())
                .collect(Collectors.joining(" "));
        assertThat(minus(all(before), all(after)))
                .allSatisfy(it -> assertThat(shown).contains(it));
        boolean reveals = minus(marked(before), marked(after)).stream().anyMatch(names(after)::contains)
                || (after.flag(Keys.PUBLIC) && !before.flag(Keys.PUBLIC));
        assertThat(!reveals || preview.preview().lines().getFirst().reach() == ChangePreview.Reach.REVEALS)
                .as("what is revealed is listed first")
                .isTrue();
    }

    private void deleteAndRestore(Version stale) {
        StoredRecord last = register.get(id);
        register.change("ann", it -> it.delete(id, last.version(), "In error"));
        Edit edit = register.prepare(stale, edited(stale.record().content()), Saving.PLAIN);
        assertThatThrownBy(() -> register.change("ben", it -> it.apply(edit, unused -> Conflict.Choice.MINE)))
                .isInstanceOf(NoSuchRecord.class);
        register.change("ann", it -> it.restore(Restoration.of(last, last, register), ""));
        assertThat(register.publication().isPublic(id)).isFalse();
        assertThat(all(register.get(id).content())).isEqualTo(all(last.content()));
    }

    private Entry edited(Entry content) {
        List<Entry> entries = new ArrayList<>(content.entries(KEY));
        int action = entries.size() < 2 ? 0 : random.nextInt(9);
        int at = random.nextInt(Math.max(1, entries.size()));
        switch (action) {
            case 0 -> entries.add(at, entry());
            case 1 -> entries.remove(at);
            case 2 -> Collections.shuffle(entries, random);
            case 3, 5 -> entries.set(at, toggled(entries.get(at), Keys.CONFIDENTIAL));
            case 4 -> {
                return toggled(content, Keys.PUBLIC);
            }
            default ->
                entries.set(
                        at,
                        entries.get(at)
                                .with(PARTS.get(random.nextInt(2)), name(entries.get(at)) + "/" + ++values + "."));
        }
        return content.with(KEY, entries);
    }

    private Entry entry() {
        Entry entry = Entry.of(PARTS.getFirst(), "e" + ++values + "/0.").withId(EntryIds.fresh());
        return random.nextBoolean() ? toggled(entry, Keys.CONFIDENTIAL) : entry;
    }

    private static Entry toggled(Entry entry, String flag) {
        return entry.flag(flag) ? entry.without(flag) : entry.with(flag, "true");
    }

    private static String name(Entry entry) {
        return texts(entry).findFirst().orElseThrow().split("/", -1)[0];
    }

    private static Stream<String> texts(Entry entry) {
        return PARTS.stream().flatMap(it -> entry.texts(it).stream());
    }

    private static Set<String> all(Entry content) {
        return content.entries(KEY).stream().flatMap(InterleavingTest::texts).collect(Collectors.toSet());
    }

    private static Set<String> names(Entry content) {
        return content.entries(KEY).stream().map(InterleavingTest::name).collect(Collectors.toSet());
    }

    private static Set<String> marked(Entry content) {
        return content.entries(KEY).stream()
                .filter(it -> it.flag(Keys.CONFIDENTIAL))
                .map(InterleavingTest::name)
                .collect(Collectors.toSet());
    }

    private static Set<String> minus(Set<String> some, Set<String> others) {
        return some.stream().filter(it -> !others.contains(it)).collect(Collectors.toSet());
    }
}
