package org.accessio.exchange.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Goes through XML or JSON as named things within things. It loads no DTD and no entity. */
abstract class Nesting implements AutoCloseable {
    /** The name of a record that JSON gives as a bare array. No key or element can have it by accident. */
    static final String BARE_ROW = "[]";

    private static final int DEEPEST = 40;

    /** The start of something with its name, or its end with its own text. */
    record Step(boolean closes, String text) {}

    /** A file that can be gone through again and again. */
    record Source(TextFile file, String format) {
        Nesting open() {
            BufferedReader in = Uncheck.get(file::open);
            return format.equals("XML") ? new Xml(file, in) : new Json(file, in);
        }
    }

    final BufferedReader in;
    private final TextFile file;
    private final Deque<Step> ready = new ArrayDeque<>();
    private int depth;

    private Nesting(TextFile file, BufferedReader in) {
        this.file = file;
        this.in = in;
    }

    /** Reads a little further, and tells whether there is more. */
    abstract boolean advance() throws IOException, XMLStreamException;

    final @Nullable Step next() {
        try {
            boolean more = true;
            while (ready.isEmpty() && more) {
                more = advance();
            }
            return ready.poll();
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof CharacterCodingException
                    ? file.undecodable()
                    : new Refusal(
                            Messages.get(
                                    "document.badXml",
                                    e.getLocation() == null
                                            ? 1
                                            : e.getLocation().getLineNumber(),
                                    String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
                            e);
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    Messages.get(
                            "document.badJson",
                            e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                            e.getLocation() == null ? 1 : e.getLocation().getColumnNr()),
                    e);
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final void start(String name) {
        if (++depth > DEEPEST) {
            throw tooDeep();
        }
        ready.add(new Step(false, name));
    }

    private static Refusal tooDeep() {
        return new Refusal(Messages.get("table.tooDeep", DEEPEST));
    }

    final void end(String text) {
        depth--;
        ready.add(new Step(true, text));
    }

    @Override
    public final void close() {
        Uncheck.run(in::close);
    }

    /**
     * The items of an array each have the array's name. A name that is a number or a code is a value of what it names.
     * Rows that are bare arrays take their names from a list of columns above them, or else from the first row.
     */
    private static final class Json extends Nesting {
        private static final Pattern CODE =
                Pattern.compile("\\d.*|\\p{Lu}{1,4}[-. ]?\\d.*|\\p{L}{1,4}[-. ]?\\d+[-./]\\d.*");
        private static final Set<String> OF_ROWS = Set.of("", "data", "rows", "records", "values");
        private static final Set<String> OF_COLUMNS = Set.of("columns", "fields", "headers");

        private final JsonParser parser;
        private final NavigableMap<Integer, String> columns = new TreeMap<>();
        private @Nullable JsonStreamContext row;
        private boolean headings;

        Json(TextFile file, BufferedReader in) {
            super(file, in);
            parser = Uncheck.get(() -> new JsonFactory().createParser(in));
        }

        @Override
        boolean advance() throws IOException {
            JsonStreamContext before = parser.getParsingContext();
            JsonToken token = parser.nextToken();
            JsonStreamContext context = parser.getParsingContext();
            if (token != null && token.isStructStart() && context.getNestingDepth() > 2 * DEEPEST) {
                throw tooDeep();
            } else if (token == JsonToken.START_OBJECT) {
                object(nameIn(context.getParent()));
            } else if (token == JsonToken.START_ARRAY && row == null && holdsRows(context.getParent())) {
                row = context;
                headings = columns.isEmpty();
                start(BARE_ROW);
            } else if (token == JsonToken.END_OBJECT || (token == JsonToken.END_ARRAY && before.equals(row))) {
                row = before.equals(row) ? null : row;
                end("");
            } else if (token != null && token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                value(context, parser.getText());
            }
            return token != null;
        }

        private void object(String name) {
            boolean isCode = row == null && CODE.matcher(name).matches();
            start(isCode ? "" : name);
            if (isCode) {
                start("key");
                end(name);
            }
        }

        private void value(JsonStreamContext context, String text) {
            if (headings && context.equals(row)) {
                column(context, text);
                return;
            }
            String name = nameIn(context);
            if (row == null && context.inArray() && OF_COLUMNS.contains(name)) {
                column(context, text);
            } else if (row == null && context.inObject() && context.getParent().inArray()) {
                JsonStreamContext list = context.getParent();
                if (OF_COLUMNS.contains(nameIn(list))
                        && (name.equals("name")
                                || (name.equals("id") && !columns.containsKey(list.getCurrentIndex())))) {
                    column(list, text);
                }
            }
            start(name);
            end(text);
        }

        /** Two columns of one name stay two. */
        private void column(JsonStreamContext list, String name) {
            if (list.getCurrentIndex() < Limits.COLUMNS) {
                int at = list.getCurrentIndex();
                boolean unusable = name.isBlank() || columns.headMap(at).containsValue(name);
                columns.put(at, unusable ? name + " (" + Row.letters(at) + ")" : name);
            }
        }

        private boolean holdsRows(JsonStreamContext list) {
            return list.inArray()
                    && list.getNestingDepth() <= 3
                    && !list.getParent().inArray()
                    && (list.getParent().inRoot()
                            || !list.getParent().getParent().inArray())
                    && OF_ROWS.contains(nameIn(list));
        }

        private String nameIn(JsonStreamContext context) {
            if (context.equals(row)) {
                return columns.getOrDefault(context.getCurrentIndex(), Row.letters(context.getCurrentIndex()));
            }
            return context.inArray()
                    ? nameIn(context.getParent())
                    : Objects.requireNonNullElse(context.getCurrentName(), "");
        }
    }

    /** An attribute counts as a child. FileMaker names its fields in an attribute, or once in a list above the rows. */
    private static final class Xml extends Nesting {
        private static final Set<String> BOOKKEEPING =
                Set.of("occ", "nil", "schemaLocation", "noNamespaceSchemaLocation", "MODID", "RECORDID");
        private static final Set<String> NO_RECORDS =
                Set.of("schema", "METADATA", "metadata", "ERRORCODE", "PRODUCT", "DATABASE");

        private static final Set<String> MARKUP = Set.of("i", "b", "u", "em", "strong", "span", "emph", "sup", "sub");
        private static final Set<String> PARAGRAPHS = Set.of("p", "br", "div", "ul", "ol", "li");
        /** The root, a record and its field. */
        private static final int ABOVE_MARKUP = 3;

        private final Deque<StringBuilder> texts = new ArrayDeque<>();
        private final List<String> fields = new ArrayList<>();
        private @Nullable XMLStreamReader reader;
        private int column;
        private int skipping;
        private int inMarkup;

        Xml(TextFile file, BufferedReader in) {
            super(file, in);
        }

        @Override
        boolean advance() throws IOException, XMLStreamException {
            XMLStreamReader xml = reader == null ? opened() : reader;
            reader = xml;
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> element(xml);
                case XMLStreamConstants.END_ELEMENT -> {
                    if (skipping > 0) {
                        skipping--;
                    } else if (inMarkup > 0) {
                        inMarkup--;
                        breakAt(xml.getLocalName());
                    } else {
                        end(texts.removeLast().toString());
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (skipping == 0
                            && !texts.isEmpty()
                            && (!xml.isWhiteSpace() || !texts.getLast().isEmpty())
                            && texts.getLast().append(xml.getText()).length() > Limits.ROW_CHARACTERS) {
                        throw new Refusal(Messages.get(
                                "table.rowTooLong", xml.getLocation().getLineNumber()));
                    }
                }
                case XMLStreamConstants.END_DOCUMENT -> {
                    return false;
                }
                default -> {}
            }
            return true;
        }

        private XMLStreamReader opened() throws IOException, XMLStreamException {
            do {
                in.mark(1);
            } while (Character.isWhitespace(in.read()));
            in.reset();
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            // With no DTD, this limit would count only the file's own ampersands.
            factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            return factory.createXMLStreamReader(in);
        }

        private void breakAt(String element) {
            StringBuilder text = texts.getLast();
            if (PARAGRAPHS.contains(element) && !text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
                text.append('\n');
            }
        }

        private void element(XMLStreamReader xml) {
            String name = SheetText.unescape(xml.getLocalName());
            if (skipping > 0 || (texts.size() == 1 && NO_RECORDS.contains(name))) {
                if (++skipping > DEEPEST) {
                    throw tooDeep();
                }
                Optional.ofNullable(xml.getAttributeValue(null, "NAME"))
                        .filter(it -> name.equals("FIELD") && fields.size() < Limits.COLUMNS)
                        .ifPresent(fields::add);
                return;
            }
            // Formatting is part of its field's text.
            if (inMarkup > 0
                    || (texts.size() >= ABOVE_MARKUP && (MARKUP.contains(name) || PARAGRAPHS.contains(name)))) {
                if (++inMarkup > DEEPEST) {
                    throw tooDeep();
                }
                breakAt(name);
                return;
            }
            column = name.equals("ROW") ? 0 : column;
            String given = name.matches("(?i)field|col(?:umn)?") ? xml.getAttributeValue(null, "name") : null;
            start(given != null ? given : name.equals("COL") && column < fields.size() ? fields.get(column++) : name);
            for (int i = 0; i < xml.getAttributeCount() && given == null && !texts.isEmpty(); i++) {
                if (!BOOKKEEPING.contains(xml.getAttributeLocalName(i))) {
                    start(xml.getAttributeLocalName(i));
                    end(xml.getAttributeValue(i));
                }
            }
            texts.addLast(new StringBuilder());
        }
    }
}
