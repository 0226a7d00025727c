package org.accessio.catalogue;

import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a small XML document. Whatever is given as text stays text. */
final class XmlWriter {
    static final String INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
    private static final Pattern FORBIDDEN =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private final XMLStreamWriter writer;

    private interface Step {
        void take() throws XMLStreamException;
    }

    private XmlWriter(XMLStreamWriter writer) {
        this.writer = writer;
    }

    static String document(Consumer<XmlWriter> content) {
        StringWriter text = new StringWriter();
        text.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        attempt(() -> {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            content.accept(new XmlWriter(writer));
            writer.close();
        });
        return text.toString();
    }

    /** Attributes are given as name, value, name, value. An empty one is left out. */
    void element(String name, Runnable content, String... attributes) {
        attempt(() -> {
            writer.writeStartElement(name);
            for (int i = 0; i < attributes.length; i += 2) {
                if (!attributes[i + 1].isEmpty()) {
                    writer.writeAttribute(attributes[i], allowed(attributes[i + 1]));
                }
            }
            content.run();
            writer.writeEndElement();
            writer.writeCharacters("\n");
        });
    }

    void text(String name, String text, String... attributes) {
        element(name, () -> attempt(() -> writer.writeCharacters(allowed(text))), attributes);
    }

    /** An element for each text that is not empty. */
    void each(String name, List<String> texts) {
        texts.stream().filter(it -> !it.isEmpty()).distinct().forEach(it -> text(name, it));
    }

    private static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    private static void attempt(Step step) {
        try {
            step.take();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
