package org.accessio.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.report.Movement;
import org.accessio.report.ReportKind;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.search.Facet;
import org.accessio.search.Order;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.text.Bundled;
import org.accessio.text.Language;
import org.apache.commons.text.CaseUtils;
import org.apache.commons.text.StringSubstitutor;

/**
 * The OpenAPI 3.1 description: the fixed parts in {@code openapi/}, with the paths and the schemas of each type of
 * record. A stranger is told of the shipped elements only, since a repository's own shapes are private.
 */
final class OpenApi {
    private OpenApi() {}

    static ObjectNode of(Register register, Audience audience, Language language) {
        Schema schema = audience == Audience.PUBLIC ? Schema.shipped() : register.schema();
        RecordSchemas schemas = new RecordSchemas(register.terms(), audience, language);
        ObjectNode document = (ObjectNode) RecordJson.parse(Bundled.text("openapi/frame.json"));
        for (RecordType type : RecordType.values()) {
            String name = CaseUtils.toCamelCase(type.name(), true, '_');
            document.withObjectProperty("paths").setAll(paths(type, name));
            ObjectNode named = document.withObject("/components/schemas");
            named.set(name, schemas.asRead(schema.elements(type)));
            named.set(name + "ToSave", RecordSchemas.toSave(name, schema.elements(type)));
        }
        Stream.of(ReportKind.values())
                .forEach(it -> document.withObjectProperty("paths").set("/api/reports/" + it.key(), report(it)));
        return document;
    }

    private static ObjectNode filled(String file, RecordType type, String name) {
        return (ObjectNode) RecordJson.parse(StringSubstitutor.replace(
                Bundled.text("openapi/" + file),
                Map.of(
                        "path", ApiRoutes.path(type),
                        "Name", name,
                        "tag", type.pluralLabel().english(),
                        "one", type.withArticle().english())));
    }

    private static ObjectNode paths(RecordType type, String name) {
        ObjectNode paths = filled("record-paths.json", type, name);
        if (Schema.shipped().element(type, Keys.ATTACHMENT).isPresent()) {
            paths.setAll(filled("attachment-paths.json", type, name));
        }
        ObjectNode collection = paths.withObjectProperty(ApiRoutes.path(type));
        describeList(collection.withArray("/get/parameters"));
        if (type == RecordType.ACCESSION) {
            collection.withArray("/post/parameters").addObject().put("$ref", "#/components/parameters/number");
            collection.withArray("/post/parameters").addObject().put("$ref", "#/components/parameters/year");
        }
        return paths;
    }

    private static ObjectNode report(ReportKind kind) {
        ObjectNode path = (ObjectNode) RecordJson.parse(Bundled.text("openapi/report-path.json"));
        ArrayNode parameters = path.withObjectProperty("get")
                .put("operationId", "report" + CaseUtils.toCamelCase(kind.name(), true, '_'))
                .put("summary", kind.description().english())
                .putArray("parameters");
        Stream.of(
                        kind.takesPeriod() ? "from" : "",
                        kind.takesPeriod() || kind.takesDay() ? "to" : "",
                        kind.takesRecord() ? "record" : "")
                .filter(it -> !it.isEmpty())
                .forEach(it -> parameters.addObject().put("$ref", "#/components/parameters/" + it));
        if (kind == ReportKind.MOVEMENT) {
            ArrayNode figures = parameter(parameters, "figure", "Lists the accessions behind it.", "string")
                    .putArray("enum");
            Stream.of(Movement.values()).forEach(it -> figures.add(it.key()));
        }
        parameter(parameters, Selection.WORDS, "Words that a record must have, or their starts.", "string");
        describeFilters(parameters);
        return path;
    }

    private static void describeList(ArrayNode parameters) {
        parameter(parameters, Selection.WORDS, "Words that a record must have, or their starts.", "string");
        parameter(parameters, Parameters.PAGE, "The page of the list.", "integer")
                .put("minimum", 1)
                .put("default", 1);
        parameter(parameters, Parameters.PAGE_SIZE, "Records on a page.", "integer")
                .put("minimum", 1)
                .put("maximum", Reads.LARGEST_PAGE)
                .put("default", Reads.USUAL_PAGE);
        ArrayNode orders = parameter(parameters, Selection.SORT, "The order; a minus sign reverses it.", "string")
                .putArray("enum");
        Stream.of(Order.values()).forEach(it -> orders.add(it.key()).add("-" + it.key()));
        describeFilters(parameters);
    }

    private static void describeFilters(ArrayNode parameters) {
        for (Facet facet : Parameters.FILTERS) {
            ObjectNode value = parameter(
                            parameters, facet.parameter(), facet.label().english() + ": any of these values.", "array")
                    .putObject("items")
                    .put("type", "string");
            choices(facet).forEach(it -> value.withArrayProperty("enum").add(it));
        }
    }

    private static List<String> choices(Facet facet) {
        return switch (facet) {
            case WORK_LIST -> Stream.of(WorkList.values()).map(WorkList::key).toList();
            case VISIBILITY -> List.of(Facet.PUBLIC, Facet.PRIVATE);
            default -> List.of();
        };
    }

    /** Adds a query parameter, and returns its schema. */
    private static ObjectNode parameter(ArrayNode parameters, String name, String description, String type) {
        return parameters
                .addObject()
                .put("name", name)
                .put("in", "query")
                .put("description", description)
                .putObject("schema")
                .put("type", type);
    }
}
