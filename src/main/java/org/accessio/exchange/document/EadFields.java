package org.accessio.exchange.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.exchange.layout.Field;
import org.accessio.text.Folding;

/** The top level of one finding aid as fields, named after its elements. */
final class EadFields {
    private static final Set<String> WRAPPERS = Set.of("did", "descgrp", "admininfo", "add");
    private static final Set<String> NOT_DESCRIPTION = Set.of("dsc", "head", "runner");
    private static final Set<String> NAMES = Set.of("persname", "famname", "corpname", "name");
    private static final Set<String> GIVERS = Set.of("dnr", "donor", "donateur");
    private static final Set<String> SOURCES =
            Set.of("source", "dpt", "depositor", "fmo", "formerowner", "sll", "seller", "serviceversant");

    /** An element, and whether it or a group around it is for staff only. */
    record Part(Xml element, boolean internal) {

        Field field(String name, String value, String group) {
            return new Field(name, value, group, internal);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();

    private EadFields() {}

    static List<Field> of(Xml ead) {
        Xml description = ead.first("archdesc").orElseThrow();
        EadFields reader = new EadFields();
        reader.gather(description, false);
        reader.identity(ead);
        reader.fields.addAll(EadDates.of(reader.take("unitdate"), reader.take("unitdatestructured")));
        reader.fields.addAll(EadExtents.of(reader.take("physdesc", "physdescstructured", "physdescset")));
        reader.origination();
        reader.take("langmaterial").forEach(reader::languages);
        for (Part part : reader.parts) {
            reader.add(part, part.element().name(), EadText.of(part.element()));
        }
        reader.fields.add(Field.of("level", description.attribute("otherlevel", "level")));
        if (EadText.isMarkedInternal(ead) || EadText.isMarkedInternal(description)) {
            reader.fields.add(Field.of("published", "false"));
        }
        return reader.fields;
    }

    private void gather(Xml parent, boolean internal) {
        for (Xml child : parent.children()) {
            if (WRAPPERS.contains(child.name())) {
                gather(child, internal || EadText.isMarkedInternal(child));
            } else if (child.name().equals("unittitle")) {
                Xml title = child.without(it -> it.name().equals("unitdate"));
                parts.add(new Part(title, internal || EadText.isInternal(title)));
                child.all("unitdate")
                        .forEach(date -> parts.add(new Part(
                                date, internal || EadText.isMarkedInternal(child) || EadText.isInternal(date))));
            } else if (!NOT_DESCRIPTION.contains(child.name())) {
                notes(child, internal);
            }
        }
    }

    /** A note on the acquisition may stand inside one that is published. */
    private void notes(Xml note, boolean internal) {
        Set<String> apart = Set.of("acqinfo", "custodhist");
        Xml own = note.without(it -> apart.contains(it.name()));
        parts.add(new Part(own, internal || EadText.isInternal(own)));
        note.all()
                .skip(1)
                .filter(it -> apart.contains(it.name()))
                .map(it -> it.without(inner -> apart.contains(inner.name())))
                .forEach(it -> parts.add(new Part(it, internal || EadText.isInternal(note))));
    }

    private List<Part> take(String... names) {
        List<Part> taken = parts.stream()
                .filter(it -> List.of(names).contains(it.element().name()))
                .toList();
        parts.removeAll(taken);
        return taken;
    }

    private void add(Part part, String name, String value) {
        fields.add(part.field(name, value, "entry" + fields.size()));
    }

    private void identity(Xml ead) {
        String findingAid =
                EadText.line(ead.first("eadid").or(() -> ead.first("recordid")).orElse(Xml.NONE));
        List<Part> codes = take("unitid");
        Optional<Part> code = codes.stream()
                .filter(it -> !it.internal() && !EadText.line(it.element()).isEmpty())
                .filter(it -> !type(it).matches("ark.*|.*uri|ur[ln]|handle|doi"))
                .min(Comparator.comparing(it -> !type(it).isEmpty()));
        fields.add(Field.of("unitid", code.map(it -> EadText.line(it.element())).orElse(findingAid)));
        codes.stream()
                .filter(it -> !code.equals(Optional.of(it)))
                .forEach(it -> add(it, ("other unitid " + type(it)).strip(), EadText.line(it.element())));
        List<Part> titles = take("unittitle").stream()
                .filter(it -> !EadText.line(it.element()).isEmpty())
                .toList();
        if (titles.isEmpty()) {
            Xml proper = ead.first("titleproper").orElse(Xml.NONE);
            fields.add(Field.of(
                    "unittitle", EadText.line(proper.without(it -> it.name().equals("num")))));
        }
        one("unittitle", titles);
        one(
                "repository",
                take("repository").stream()
                        .map(it -> new Part(
                                it.element().without(inner -> inner.name().equals("address")), it.internal()))
                        .toList());
        fields.add(Field.of("finding aid", findingAid));
    }

    private static String type(Part code) {
        return Folding.plain(code.element().attribute("type", "localtype"));
    }

    /** The record has room for one, so any others are noted. */
    private void one(String name, List<Part> found) {
        for (int i = 0; i < found.size(); i++) {
            Xml element = found.get(i).element();
            List<Xml> spaced = element.content().stream()
                    .flatMap(it -> it.name().equals("subarea") ? Stream.of(Xml.run(" "), it) : Stream.of(it))
                    .toList();
            add(
                    found.get(i),
                    i == 0 ? name : "other " + name,
                    EadText.line(new Xml(name, element.attributes(), spaced, "")));
        }
    }

    private void origination() {
        String firstCreator = "";
        for (Part part : take("origination")) {
            List<Xml> names = part.element().children().stream()
                    .filter(it -> NAMES.contains(it.name()))
                    .toList();
            for (Xml name : names.isEmpty() ? List.of(part.element()) : names) {
                String group = "name" + fields.size();
                String relator = name.attribute("role", "relator");
                String role = role(relator, part.element().attribute("label"));
                if (!EadText.line(name).isEmpty()) {
                    fields.add(part.field("origination", EadText.line(name), group));
                    fields.add(Field.of("origination role", role).in(group));
                    fields.add(Field.of("relator", relator).in(group));
                    fields.add(Field.of("origination type", name.name().matches(".+name") ? name.name() : "")
                            .in(group));
                    firstCreator = firstCreator.isEmpty() && role.equals("Creator") ? group : firstCreator;
                    if (!role.equals("Creator")
                            && Folding.key(part.element().attribute("label")).matches("creator|createur|producteur")) {
                        fields.add(part.field("origination", EadText.line(name), group + "c"));
                        fields.add(Field.of("origination role", "Creator").in(group + "c"));
                        firstCreator = firstCreator.isEmpty() ? group + "c" : firstCreator;
                    }
                }
            }
        }
        for (Part history : firstCreator.isEmpty() ? List.<Part>of() : take("bioghist")) {
            fields.add(Field.of("origination history", EadText.of(history.element()))
                    .in(firstCreator));
        }
    }

    private static String role(String relator, String label) {
        List<String> said = List.of(Folding.key(relator), Folding.key(label));
        if (said.stream().anyMatch(GIVERS::contains)) {
            return "Donor";
        }
        return said.stream().anyMatch(SOURCES::contains) ? "Immediate source of acquisition" : "Creator";
    }

    /** The languages by name; a sentence that says more than their names is kept as well. */
    private void languages(Part part) {
        List<Xml> languages = part.element().all("language");
        for (Xml language : languages) {
            String name = EadText.line(language).replaceFirst("\\.$", "");
            add(part, "language", name.isEmpty() ? language.attribute("langcode") : name);
        }
        Xml rest = part.element().without(it -> it.name().equals("language"));
        if (!Folding.key(rest.text()).isEmpty()) {
            add(part, languages.isEmpty() ? "language" : "langmaterial", EadText.of(part.element()));
        }
    }
}
