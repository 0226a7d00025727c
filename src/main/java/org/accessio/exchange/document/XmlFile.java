package org.accessio.exchange.document;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.TextFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the records out of an XML file. A DOCTYPE is allowed, and nothing that it names is ever opened. */
final class XmlFile {
    private static final int MOST_ENTITIES = 200_000;
    private static final int DEEPEST = 100;

    private final TextFile file;

    XmlFile(Document document) {
        file = TextFile.ofXml(document.path(), document.start(), document.encoding());
    }

    /** The local name of the root element, or empty if the text does not start as XML does. */
    static String root(String start) {
        StringBuilder root = new StringBuilder();
        if (!start.startsWith("<")) {
            return "";
        }
        try {
            parse(new StringReader(start), new DefaultHandler() {
                @Override
                public void startElement(String uri, String local, String name, Attributes attributes)
                        throws SAXException {
                    root.append(XmlTrees.local(name));
                    throw new SAXException();
                }
            });
            return "";
        } catch (SAXException | IOException foundOrNotXml) {
            return root.toString();
        }
    }

    /**
     * Hands over each element of this name, without the content of those that are {@code skipped}.
     *
     * @return the entities whose text is not in the file
     */
    Set<String> each(String name, Set<String> skipped, Consumer<Xml> records) {
        XmlTrees trees = new XmlTrees(name, skipped, records);
        try (BufferedReader in = file.open()) {
            do {
                in.mark(1);
            } while (Character.isWhitespace(in.read()));
            in.reset();
            parse(in, trees);
            return trees.missingEntities();
        } catch (SAXParseException e) {
            throw new Refusal(Messages.get("document.badXml", e.getLineNumber(), String.valueOf(e.getMessage())), e);
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Finding> about(Set<String> missingEntities) {
        return missingEntities.stream()
                .map(name -> Finding.warning("", "&" + name + ";", Messages.get("document.entityLeft")))
                .toList();
    }

    private static void parse(Reader in, DefaultHandler handler) throws SAXException, IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The JDK's own limits differ by version, and the newest refuse a long file for its ampersands.
            parser.setProperty("jdk.xml.entityExpansionLimit", MOST_ENTITIES);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", Limits.ROW_CHARACTERS);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", Limits.ROW_CHARACTERS);
            parser.setProperty("jdk.xml.maxElementDepth", DEEPEST);
            parser.parse(new InputSource(in), handler);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
