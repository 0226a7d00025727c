package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The places that a column can be sent to, in words for the user. */
final class TargetNames {
    private final Synonyms synonyms;
    private final ShippedTerms terms;

    TargetNames(Synonyms synonyms, ShippedTerms terms) {
        this.synonyms = synonyms;
        this.terms = terms;
    }

    /** Those in use and the usual ones, in the order of the record's elements. */
    Map<Target, Words> offered(List<Target> inUse) {
        List<String> order = synonyms.elements().stream().map(Element::key).toList();
        Map<Target, Words> names = new LinkedHashMap<>();
        Stream.of(List.of(Target.NOTE, Target.IGNORE), inUse, synonyms.targets(), HeadingUnits.all())
                .flatMap(Collection::stream)
                .map(target -> target.inSlot(""))
                .filter(synonyms::accepts)
                .sorted(Comparator.<Target>comparingInt(target -> order.indexOf(target.element()))
                        .thenComparing(Target::part))
                .forEach(target -> names.put(target, name(target)));
        return names;
    }

    private Words name(Target target) {
        Element element = Element.find(synonyms.elements(), target.element()).orElse(null);
        if (element == null) {
            return Messages.get("layout.target." + target.element());
        }
        Element leaf = element.child(target.part().isEmpty() ? EntryKeys.main(element.key()) : target.part())
                .orElse(element);
        List<Words> details = new ArrayList<>();
        if (!target.kind().isEmpty()) {
            details.add(terms.kind(element, target.kind())
                    .map(ShippedTerms.Known::label)
                    .or(() -> RecordType.ofPath(target.kind()).map(RecordType::label))
                    .orElseGet(() -> target.kind().equals("bulk")
                            ? Messages.get("layout.piece.bulk")
                            : Words.same(target.kind())));
        }
        if (EntryShape.isPiece(element.key(), target.part())) {
            details.add(Messages.get("layout.piece." + target.part()));
        }
        if (!target.unit().isEmpty()) {
            details.add(Words.same(target.unit()));
        }
        Words name = leaf.number().isEmpty()
                ? leaf.label()
                : Words.join(" ", List.of(Words.same(leaf.number()), leaf.label()));
        return details.isEmpty() ? name : Messages.get("layout.target.detailed", name, Words.join(", ", details));
    }
}
