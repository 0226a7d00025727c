package org.accessio.exchange.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.accessio.exchange.table.Limits;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.jsoup.nodes.Entities;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Builds one record's tree at a time. Prefixes are dropped, since files use a namespace, none, or an undeclared one. */
final class XmlTrees extends DefaultHandler {
    /** What an element or a run of text counts for against the size of a record. */
    private static final int NODE_WEIGHT = 20;

    private final String recordName;
    private final Set<String> skipped;
    private final Consumer<Xml> records;
    private final Deque<Xml> open = new ArrayDeque<>();
    private final Set<String> missing = new TreeSet<>();
    private int skipping;
    private long size;
    private long count;

    XmlTrees(String recordName, Set<String> skipped, Consumer<Xml> records) {
        this.recordName = recordName;
        this.skipped = skipped;
        this.records = records;
    }

    static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    Set<String> missingEntities() {
        return missing;
    }

    @Override
    public void startElement(String uri, String unused, String qualified, Attributes attributes) {
        String name = local(qualified);
        if (skipping > 0) {
            // One empty child shows that something was there.
            if (skipping++ == 1 && open.getLast().content().isEmpty()) {
                open.getLast().content().add(Xml.NONE);
            }
        } else if (!open.isEmpty() || name.equals(recordName)) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
                values.put(local(attributes.getQName(i)), attributes.getValue(i));
                size += attributes.getValue(i).length();
            }
            Xml element = new Xml(name, values, new ArrayList<>(), "");
            add(element);
            open.addLast(element);
            skipping = skipped.contains(name) ? 1 : 0;
        }
    }

    @Override
    public void endElement(String uri, String unused, String qualified) {
        skipping = Math.max(0, skipping - 1);
        if (skipping == 0 && !open.isEmpty()) {
            Xml element = open.removeLast();
            if (open.isEmpty()) {
                size = 0;
                count++;
                records.accept(element);
            }
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (skipping == 0) {
            add(Xml.run(new String(text, start, length)));
        }
    }

    /** The character entities of the DTD that is not loaded have the names that HTML gives them. */
    @Override
    public void skippedEntity(String name) {
        if (skipping == 0 && !open.isEmpty()) {
            boolean known = Entities.isNamedEntity(name);
            add(Xml.run(known ? Entities.getByName(name) : "&" + name + ";"));
            if (!known) {
                missing.add(name);
            }
        }
    }

    private void add(Xml node) {
        if (!open.isEmpty()) {
            size += NODE_WEIGHT + node.characters().length();
            if (size > Limits.ROW_CHARACTERS) {
                throw new Refusal(Messages.get("document.recordTooLong", count + 1));
            }
            open.getLast().content().add(node);
        }
    }
}
