package org.accessio.web.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.web.Addresses;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads what the reports send, without ever rounding a quantity. */
public final class Answers {
    private static final ObjectMapper EXACT =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Answers() {}

    static JsonNode json(Reply reply) {
        assertThat(reply.status()).as("%s", reply).isEqualTo(200);
        return json(reply.body());
    }

    static JsonNode json(String text) {
        try {
            return EXACT.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The quantity of each unit under {@code totals}. */
    static Map<String, String> totals(JsonNode amount) {
        Map<String, String> totals = new TreeMap<>();
        amount.required("totals")
                .forEach(it -> totals.put(
                        it.get("unit").asText(), plain(it.get("quantity").decimalValue())));
        return totals;
    }

    static List<String> each(JsonNode items, String key) {
        return items.valueStream().map(it -> it.get(key).asText()).toList();
    }

    static String plain(BigDecimal quantity) {
        return quantity.stripTrailingZeros().toPlainString();
    }

    /** The rows that the staff endpoint gives for one of the queries on a report's page. */
    static JsonNode rowsOfShownQuery(TestClient client, String address, int index) {
        String query =
                client.get(address).html().select(".queries code").get(index).wholeText();
        return json(client.get(
                        "/staff/sparql?query=" + Addresses.encode(query), "Accept", "application/sparql-results+json"))
                .at("/results/bindings");
    }

    /** The text of each page of a PDF, with single spaces. */
    static List<String> pages(Reply reply) {
        assertThat(reply.header("Content-Type")).as("status %s", reply.status()).isEqualTo("application/pdf");
        try (PDDocument document = Loader.loadPDF(reply.bytes())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("[\\s\\h]+", " "));
            }
            return pages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Reply pdf) {
        return String.join(" ", pages(pdf));
    }
}
