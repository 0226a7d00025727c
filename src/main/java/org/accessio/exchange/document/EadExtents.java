package org.accessio.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.exchange.document.EadFields.Part;
import org.accessio.exchange.layout.Field;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Unit;

/** The extents of a finding aid. Parts are only noted beside a whole, so that nothing is counted twice. */
final class EadExtents {
    private static final Set<String> DETAILS = Set.of("physfacet", "dimensions", "descriptivenote");

    private record Statement(Part part, String quantity, String details, String coverage) {

        boolean isCounted() {
            return quantity.chars().anyMatch(Character::isDigit);
        }
    }

    private EadExtents() {}

    static List<Field> of(List<Part> parts) {
        List<Statement> statements = parts.stream()
                .flatMap(part -> part.element().all("physdesc", "physdescstructured").stream()
                        .map(element -> statement(part, element)))
                .toList();
        boolean whole = statements.stream().anyMatch(it -> it.coverage().equals("whole") && it.isCounted());
        boolean counted = statements.stream().anyMatch(Statement::isCounted);
        List<Field> fields = new ArrayList<>();
        for (Statement it : statements) {
            String group = "extent" + fields.size();
            if ((whole
                            && it.coverage().equals("part")
                            && (!isData(it)
                                    || statements.stream()
                                            .anyMatch(other -> other.coverage().equals("whole") && isData(other))))
                    || (counted && !it.isCounted())
                    || it.quantity().isEmpty()) {
                String text = it.details().isEmpty() || it.quantity().isEmpty()
                        ? it.quantity() + it.details()
                        : it.quantity() + "; " + it.details();
                fields.add(it.part().field(it.isCounted() ? "part of the extent" : "physdesc", text, group));
            } else {
                fields.add(it.part().field("extent", it.quantity(), group));
                fields.add(it.part().field("extent details", it.details(), group));
            }
        }
        return fields;
    }

    /** A size of data is no part of a length of shelving. */
    private static boolean isData(Statement statement) {
        return Extents.read(statement.quantity(), DecimalMark.POINT)
                .understood()
                .filter(all -> all.stream().anyMatch(it -> it.unit().equals(Unit.BYTE)))
                .isPresent();
    }

    private static Statement statement(Part part, Xml element) {
        StringBuilder quantity = new StringBuilder();
        boolean afterExtent = false;
        for (Xml child : element.without(EadExtents::isDetail).content()) {
            boolean extent = child.name().equals("extent");
            String text = child.name().isEmpty() ? child.text() : " " + EadText.line(child) + unit(child) + " ";
            quantity.append(afterExtent && extent && !text.strip().startsWith("(") ? "," : "")
                    .append(text);
            afterExtent = extent || (afterExtent && text.isBlank());
        }
        String details = element.all()
                .filter(EadExtents::isDetail)
                .map(it -> EadText.line(it) + unit(it))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining("; "));
        String text =
                EadText.line(Xml.run(quantity.toString())).replace(" ,", ",").replace(" .", ".");
        return new Statement(part, text, details, element.attribute("coverage", "altrender"));
    }

    /** ArchivesSpace writes its summary of the containers as a second extent. */
    private static boolean isDetail(Xml element) {
        return DETAILS.contains(element.name())
                || (element.name().equals("extent")
                        && element.attribute("altrender").equals("carrier"));
    }

    private static String unit(Xml element) {
        String unit = element.name().equals("extent") ? element.attribute("unit", "type") : element.attribute("unit");
        boolean bare = EadText.line(element).matches("[\\d.,x ]+");
        return bare && !unit.isEmpty() ? " " + unit : "";
    }
}
