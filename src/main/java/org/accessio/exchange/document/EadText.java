package org.accessio.exchange.document;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** EAD's mixed content as plain text: a line for each paragraph or item, and no headings. */
final class EadText {
    private static final Set<String> LINES =
            Set.of("p", "item", "chronitem", "defitem", "row", "addressline", "lb", "bibref", "archref", "blockquote");

    /** Their children are a list, with or without space between the tags. */
    private static final Set<String> LISTS =
            Set.of("controlaccess", "chronitem", "chronitemset", "eventgrp", "defitem", "row", "indexentry");

    private static final Set<String> LINKS = Set.of("dao", "daoloc", "extref", "extptr", "ref", "ptr");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private EadText() {}

    static String of(Xml element) {
        return raw(element, true)
                .lines()
                .map(line -> SPACE.matcher(line).replaceAll(" ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** On one line, without the comma that leads to a date. */
    static String line(Xml element) {
        return of(element).replace('\n', ' ').replaceFirst("[ ,;:]{1,9}$", "");
    }

    /** Whether the finding aid keeps any of it from the public. */
    static boolean isInternal(Xml element) {
        return element.all().anyMatch(EadText::isMarkedInternal);
    }

    static boolean isMarkedInternal(Xml element) {
        return element.attribute("audience").equalsIgnoreCase("internal");
    }

    private static String raw(Xml element, boolean outermost) {
        if (element.name().isEmpty()) {
            return SPACE.matcher(element.characters()).replaceAll(" ");
        }
        boolean parts = !element.child("part").equals(Xml.NONE);
        boolean list = parts || LISTS.contains(element.name());
        String separator = !parts ? "; " : element.name().equals("corpname") ? ". " : ", ";
        String text = element.content().stream()
                .filter(child -> !(outermost && child.name().equals("head")))
                .map(child -> raw(child, false))
                .filter(it -> !list || !it.isBlank())
                .map(it -> list ? it.strip() : it)
                .collect(Collectors.joining(list ? separator : ""));
        String address = LINKS.contains(element.name()) ? element.attribute("href") : "";
        boolean worthKeeping = element.name().startsWith("dao") || address.contains("://");
        if (worthKeeping && !address.isEmpty() && !text.contains(address)) {
            text = text.isBlank() ? address : text + " (" + address + ")";
        }
        return LINES.contains(element.name()) || element.name().equals("head") ? "\n" + text + "\n" : text;
    }
}
