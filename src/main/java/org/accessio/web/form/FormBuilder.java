package org.accessio.web.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Repositories.Repository;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.FieldError;
import org.accessio.web.form.FormView.Field;
import org.accessio.web.form.FormView.Group;
import org.accessio.web.form.FormView.Option;
import org.accessio.web.form.FormView.Part;
import org.accessio.web.form.FormView.Slot;
import org.accessio.web.record.Understanding;

/** Lays out a form from the elements to show, the content so far, and what is wrong with it. */
final class FormBuilder {
    private final Register register;
    private final Language language;
    private final Sheet sheet;
    private final List<Problem> unplaced;
    private final List<FieldError> summary = new ArrayList<>();

    /**
     * What a form holds at one moment.
     *
     * @param readings how the stored version's texts were read
     * @param focus the path of the control that gets the cursor
     * @param units the extent types chosen for quantities that are still blank, by field name
     */
    record Sheet(
            RecordType type,
            List<Element> shown,
            Entry content,
            Readings readings,
            List<Problem> problems,
            String focus,
            Map<String, String> units) {}

    private FormBuilder(Register register, Language language, Sheet sheet) {
        this.register = register;
        this.language = language;
        this.sheet = sheet;
        this.unplaced = new ArrayList<>(sheet.problems());
    }

    static FormView build(Register register, Language language, Sheet sheet) {
        FormBuilder builder = new FormBuilder(register, language, sheet);
        List<Part> parts = sheet.shown().stream()
                .map(Element::section)
                .distinct()
                .map(section -> new Part(
                        section.label().in(language),
                        sheet.shown().stream()
                                .filter(it -> it.section().equals(section))
                                .map(builder::group)
                                .toList()))
                .toList();
        builder.unplaced.forEach(it -> builder.summary.add(new FieldError("", it.message())));
        return new FormView(parts, builder.summary, sheet.focus());
    }

    private Group group(Element element) {
        String key = element.key();
        if (element.kind() != Kind.ENTRY && !repeats(element, sheet.content())) {
            Field field = field(
                    element, key, label(element), sheet.content().text(key).orElse(""), "", false);
            return new Group(element, key, List.of(field), List.of(), List.of());
        }
        List<String> errors = errorsAt(key, key, "");
        List<Entry> entries = sheet.content().entries(key);
        boolean startsWithOne =
                element.kind() != Kind.ENTRY || element.isPlain() || element.is(Element.Trait.MANDATORY);
        if (entries.isEmpty() && startsWithOne) {
            entries = List.of(Entry.EMPTY);
        }
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            slots.add(slot(
                    element,
                    Problem.path(key, i),
                    Messages.get("form.entry", element.label(), i + 1).in(language),
                    entries.get(i)));
        }
        return new Group(element, key, List.of(), slots, errors);
    }

    private Slot slot(Element element, String path, String label, Entry entry) {
        boolean focused = path.equals(sheet.focus());
        if (element.kind() != Kind.ENTRY) {
            Field only = field(element, path, label, entry.text(Keys.VALUE).orElse(""), "", focused);
            return new Slot(path, label, List.of(only), List.of(), List.of(), List.of());
        }
        List<String> errors = errorsAt(path, FormView.id(path), label);
        List<Field> fields = new ArrayList<>();
        List<Field> more = new ArrayList<>();
        List<Field> confidential = new ArrayList<>();
        boolean folds = element.children().stream()
                .anyMatch(it -> it.is(Element.Trait.SHORT_FORM) && !it.key().equals(Keys.CONFIDENTIAL));
        for (Element child : element.children()) {
            boolean isBox = child.key().equals(Keys.CONFIDENTIAL);
            List<Field> into = isBox ? confidential : isFolded(child, folds) ? more : fields;
            String name = element.isPlain() && !isBox ? label : label(child);
            String childPath = Problem.path(path, child.key());
            if (repeats(child, entry)) {
                List<String> texts = Stream.concat(entry.texts(child.key()).stream(), Stream.of(""))
                        .toList();
                for (int i = 0; i < texts.size(); i++) {
                    into.add(field(child, Problem.path(childPath, i), name, texts.get(i), label, false));
                }
            } else {
                Field field = field(
                        child, childPath, name, entry.text(child.key()).orElse(""), label, focused && fields.isEmpty());
                into.add(
                        Understanding.readsEntry(child)
                                ? field.understoodAs(Understanding.ofEntry(
                                                register,
                                                element.key(),
                                                entry,
                                                new Unsaved(sheet.type(), sheet.content(), register))
                                        .in(language))
                                : field);
            }
        }
        return new Slot(path, label, fields, more, confidential, errors);
    }

    /** A record may hold more values than a newer rule allows. All are shown, or saving would drop the others. */
    private static boolean repeats(Element element, Entry content) {
        return element.repeatable() || content.all(element.key()).size() > 1;
    }

    /** A deaccession's extent is always what was removed, so its form asks for the kind of unit instead. */
    private boolean isFolded(Element child, boolean folds) {
        if (sheet.type() == RecordType.DEACCESSION && child.key().equals(Keys.EXTENT_TYPE)) {
            return true;
        }
        return !child.is(Element.Trait.SHORT_FORM) && (folds || child.key().equals(Keys.VALUE));
    }

    private Field field(Element element, String path, String label, String value, String within, boolean first) {
        Optional<StoredRecord> linked = element.kind() == Kind.LINK
                ? register.baseUrl().idOf(value).flatMap(register.history()::latest)
                : Optional.empty();
        List<String> errors = errorsAt(path, FormView.id(path), within);
        boolean asksUnit = element.kind() == Kind.EXTENT && sheet.type() == RecordType.DEACCESSION;
        return new Field(
                element,
                path,
                label,
                linked.map(it -> it.heading().in(language).replaceAll("\\s+", " "))
                        .orElse(value),
                linked.map(StoredRecord::iri).orElse(""),
                errors.isEmpty()
                        ? Understanding.of(register, element.kind(), value, sheet.readings())
                                .in(language)
                        : "",
                options(element, value),
                asksUnit ? units(sheet.units().getOrDefault(path + PostedForm.UNIT, "")) : List.of(),
                errors,
                first || path.equals(sheet.focus()));
    }

    private List<Option> options(Element element, String value) {
        if (element.key().equals(Keys.REPOSITORY)) {
            return register.settings().get(RegisterSettings.REPOSITORIES).all().stream()
                    .map(Repository::name)
                    .map(it -> new Option(it, it, false))
                    .toList();
        } else if (element.key().equals(Keys.RESTRICTS)) {
            // A box could not tell "no" from "as the words say".
            return List.of(
                    new Option("true", Messages.get("record.yes").in(language), value.equals("true")),
                    new Option("false", Messages.get("record.no").in(language), value.equals("false")));
        } else if (element.kind() != Kind.TERM) {
            return List.of();
        }
        String chosen = register.terms()
                .find(element.termList(), value)
                .map(it -> it.iri())
                .orElse("");
        Stream<Option> stray = chosen.isEmpty() && !value.isEmpty()
                ? Stream.of(new Option(
                        value,
                        value.contains("/terms/")
                                ? Messages.get("change.termGone").in(language)
                                : value,
                        true))
                : Stream.empty();
        Stream<Option> offered = register.terms().in(element.termList(), language).stream()
                .filter(it -> !it.retired() || it.iri().equals(chosen))
                .map(it ->
                        new Option(it.iri(), it.label().in(language), it.iri().equals(chosen)));
        return Stream.concat(stray, offered).toList();
    }

    private List<Option> units(String chosen) {
        return Stream.of(Messages.get("form.units").in(language).split("; ", -1))
                .map(it -> new Option(it, it, it.equals(chosen)))
                .toList();
    }

    /** Moves the problems at a path into the summary, and gives the same words for beside the field. */
    private List<String> errorsAt(String path, String id, String within) {
        List<String> errors = new ArrayList<>();
        for (Problem problem : sheet.problems()) {
            if (problem.path().equals(path) && unplaced.remove(problem)) {
                String message = problem.message().in(language);
                errors.add(problem.element().isEmpty() ? message : message + " (" + problem.element() + ")");
                Words line = Words.same(errors.getLast());
                summary.add(new FieldError(id, within.isEmpty() ? line : Messages.get("form.within", within, line)));
            }
        }
        return errors;
    }

    private String label(Element element) {
        return element.label().in(language);
    }
}
