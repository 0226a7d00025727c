package org.accessio.register;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Bundled;
import org.accessio.text.Folding;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.SKOS;

/** Links from published words to other people's vocabularies. No address is ever fetched. */
final class OutsideLinks {
    private static final String LANGUAGES = "http://id.loc.gov/vocabulary/iso639-2/";
    private static final Pattern BETWEEN_LANGUAGES = Pattern.compile("(?i)[,;/&|]|\\b(?:and|et)\\b");
    private static final Pattern RIGHTS_STATEMENT =
            Pattern.compile("https?://rightsstatements\\.org/(?:vocab|page)/([A-Za-z-]+)/1\\.0");
    private static final Pattern CREATIVE_COMMONS =
            Pattern.compile("https?://creativecommons\\.org/((?:licenses|publicdomain)/[a-z-]+/\\d\\.\\d)");

    /** The page that people copy from a browser, and the IRI that the authority gives the thing itself. */
    private static final Map<Pattern, String> AUTHORITIES = Map.of(
            Pattern.compile("https?://(?:www\\.|m\\.)?wikidata\\.org/(?:wiki|entity)/(Q\\d+)\\b.*"),
                    "http://www.wikidata.org/entity/$1",
            Pattern.compile("https?://(?:www\\.)?viaf\\.org/(?:\\w\\w/)?viaf/(\\d+)\\b.*"), "http://viaf.org/viaf/$1",
            Pattern.compile("https?://(?:www\\.)?isni\\.org/(?:isni/)?(\\d{15}[\\dX])\\b.*"),
                    "https://isni.org/isni/$1",
            Pattern.compile("https?://id\\.loc\\.gov/authorities/names/(\\w+)\\b.*"),
                    "http://id.loc.gov/authorities/names/$1");

    private static final Map<String, String> LANGUAGE_CODES = table("languages");
    private static final Map<String, String> RIGHTS_CODES = table("rights-statements");

    private OutsideLinks() {}

    static List<Triple> of(StoredRecord published) {
        Entry content = published.content();
        Node record = NodeFactory.createURI(published.iri());
        List<Triple> triples = new ArrayList<>();
        Stream.of(Keys.AUTHORITY, Keys.OTHER_AUTHORITY)
                .flatMap(it -> content.texts(it).stream())
                .forEach(it -> triples.addAll(sameAs(record, it)));
        for (Entry entry : content.entries(Keys.LANGUAGE_OF_MATERIAL)) {
            List<String> parts = BETWEEN_LANGUAGES
                    .splitAsStream(entry.text(Keys.VALUE).orElse(""))
                    .map(Folding::key)
                    .toList();
            parts.stream()
                    .filter(LANGUAGE_CODES::containsKey)
                    .map(it -> NodeFactory.createURI(LANGUAGES + LANGUAGE_CODES.get(it)))
                    .forEach(language -> {
                        triples.add(Triple.create(record, DCTerms.language.asNode(), language));
                        if (parts.size() == 1) {
                            triples.add(Triple.create(
                                    RecordGraph.node(published.iri(), Keys.LANGUAGE_OF_MATERIAL, entry.id()),
                                    SKOS.exactMatch.asNode(),
                                    language));
                        }
                    });
        }
        content.entries(Keys.RIGHTS).stream()
                .flatMap(it -> it.texts(Keys.RIGHTS_VALUE).stream())
                .flatMap(OutsideLinks::rights)
                .forEach(it -> triples.add(Triple.create(record, DCTerms.rights.asNode(), NodeFactory.createURI(it))));
        return triples;
    }

    /** Two registers meet on the authority's own IRI, however each was given it. */
    static List<Triple> sameAs(Node thing, String address) {
        String own = AUTHORITIES.entrySet().stream()
                .filter(it -> it.getKey().matcher(address).matches())
                .findFirst()
                .map(it -> it.getKey().matcher(address).replaceFirst(it.getValue()))
                .orElse(address);
        return Stream.of(own, address)
                .filter(it -> it.replaceFirst("^https?", "").equals(own.replaceFirst("^https?", "")))
                .distinct()
                .map(it -> Triple.create(thing, OWL.sameAs.asNode(), NodeFactory.createURI(it)))
                .toList();
    }

    private static Stream<String> rights(String text) {
        Stream<String> statements = Stream.concat(
                RIGHTS_STATEMENT.matcher(text).results().map(it -> it.group(1)),
                Stream.ofNullable(RIGHTS_CODES.get(Folding.key(text))));
        return Stream.concat(
                statements.map(it -> "http://rightsstatements.org/vocab/" + it + "/1.0/"),
                CREATIVE_COMMONS.matcher(text).results().map(it -> "http://creativecommons.org/" + it.group(1) + "/"));
    }

    /** Each line is a code and its names, with bars between them. */
    private static Map<String, String> table(String name) {
        Map<String, String> codes = new HashMap<>();
        Bundled.text("vocabularies/" + name + ".txt")
                .lines()
                .filter(it -> !it.startsWith("#"))
                .map(it -> it.split("\\|", -1))
                .forEach(names -> Stream.of(names).forEach(it -> codes.putIfAbsent(Folding.key(it), names[0])));
        return codes;
    }
}
