package org.accessio.exchange.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.accessio.exchange.layout.Sheet;
import org.accessio.measure.UnitSystem;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The result of an import for people and for scripts. */
public final class ImportSummary {
    /** One line of the summary. */
    public record Fact(Words label, Words value) {}

    private static final int MOST_TERMS_NAMED = 200;

    private ImportSummary() {}

    /** The figures to compare with the old system. */
    public static List<Fact> facts(ImportResult result, UnitSystem units) {
        List<Fact> facts = new ArrayList<>();
        Words created = Words.join(
                ", ",
                result.createdByType().entrySet().stream()
                        .map(it -> Messages.count("import.count." + it.getKey().path(), it.getValue()))
                        .toList());
        facts.add(new Fact(Messages.get("import.fact.created"), created.isEmpty() ? number(0) : created));
        facts.add(new Fact(Messages.get("import.fact.updated"), number(result.updated())));
        facts.add(new Fact(Messages.get("import.fact.skipped"), number(result.skipped())));
        addIfAny(facts, Messages.get("import.fact.leftOut"), result.leftOutCount());
        result.totals().forEach((type, totals) -> {
            if (!totals.isEmpty()) {
                facts.add(new Fact(Messages.get("import.fact.total." + type.path()), totals.describe(units)));
            }
        });
        addIfAny(facts, Messages.get("import.fact.unmeasured"), result.unmeasured());
        addIfAny(facts, Messages.get("import.fact.allotted"), result.allotted());
        result.unknown()
                .forEach((element, count) -> addIfAny(facts, Messages.get("import.fact.unknown", element), count));
        facts.add(new Fact(Messages.get("import.fact.public"), number(result.published())));
        addIfAny(facts, Messages.get("import.fact.namingDonors"), result.namingSources());
        result.newTerms().stream()
                .collect(Collectors.groupingBy(
                        ImportResult.NewTerm::list,
                        LinkedHashMap::new,
                        Collectors.mapping(ImportResult.NewTerm::label, Collectors.toList())))
                .forEach((list, labels) -> {
                    String named = labels.stream().limit(MOST_TERMS_NAMED).collect(Collectors.joining("; "));
                    facts.add(new Fact(
                            Messages.get("import.fact.terms", list),
                            Words.same(
                                    labels.size() > MOST_TERMS_NAMED ? named + "… (" + labels.size() + ")" : named)));
                });
        return facts;
    }

    /** Unless this is a dry run, a refused import has created and updated nothing. */
    public static ObjectNode json(ImportResult result, List<ImportFile> files, boolean dryRun, Language language) {
        boolean counted = dryRun || result.outcome() != ImportResult.Outcome.REFUSED;
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("outcome", result.outcome().name().toLowerCase(Locale.ROOT))
                .put("id", result.id().isEmpty() ? null : result.id())
                .put("dryRun", dryRun)
                .put("created", counted ? result.created() : 0)
                .put("updated", counted ? result.updated() : 0)
                .put("skipped", result.skipped())
                .put("leftOut", result.leftOutCount())
                .put("allotted", result.allotted())
                .put("public", result.published())
                .put("unmeasured", result.unmeasured())
                .put("unlistedProblems", result.unlisted());
        ObjectNode byType = json.putObject("createdByType");
        result.createdByType().forEach((type, count) -> byType.put(type.path(), counted ? count : 0));
        ObjectNode unknown = json.putObject("unknown");
        result.unknown().forEach((element, count) -> unknown.put(element.english(), count));
        ArrayNode totals = json.putArray("totals");
        result.totals()
                .forEach((type, sums) -> sums.measures()
                        .forEach(it -> totals.addObject()
                                .put("type", type.path())
                                .put("unit", it.unit().symbol())
                                .put("quantity", it.quantity())));
        ArrayNode terms = json.putArray("newTerms");
        result.newTerms()
                .forEach(term ->
                        terms.addObject().put("list", term.list().english()).put("label", term.label()));
        add(json.putArray("problems"), result.problems(), language);
        add(json.putArray("remarks"), result.remarks(), language);
        ArrayNode read = json.putArray("files");
        for (ImportFile file : files) {
            ObjectNode about = read.addObject()
                    .put("name", file.name())
                    .put("format", file.source().format().in(language));
            ObjectNode columns = about.putObject("columns");
            ArrayNode matching = about.putArray("matching");
            for (Sheet.Match match :
                    file.sheets().stream().flatMap(it -> it.matches().stream()).toList()) {
                columns.put(match.heading(), match.target().toString());
                ObjectNode column = matching.addObject()
                        .put("heading", match.heading())
                        .put("why", match.why().in(language))
                        .put("doubtful", match.doubtful());
                match.read().stream().map(it -> it.in(language)).forEach(column.putArray("values")::add);
                ObjectNode renamed = column.putObject("renamed");
                match.renamed()
                        .forEach(it -> renamed.put(
                                it.value(),
                                it.correction().isEmpty() ? it.term().in(language) : it.correction()));
            }
        }
        return json;
    }

    private static void add(ArrayNode list, List<ImportProblem> problems, Language language) {
        for (ImportProblem problem : problems) {
            list.addObject()
                    .put("severity", problem.finding().blocking() ? "error" : "warning")
                    .put("file", problem.file())
                    .put("part", problem.origin().part())
                    .put("row", problem.origin().row())
                    .put("column", problem.finding().column())
                    .put("element", problem.element())
                    .put("value", problem.value())
                    .put("message", problem.finding().message().in(language));
        }
    }

    private static void addIfAny(List<Fact> facts, Words label, long count) {
        if (count > 0) {
            facts.add(new Fact(label, number(count)));
        }
    }

    private static Words number(long count) {
        return Messages.count("import.number", count);
    }
}
