package org.accessio.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Schema;
import org.accessio.web.Visit;
import org.apache.commons.codec.digest.DigestUtils;

/** A record as one audience receives it. */
record Representation(ObjectNode json, long version) {
    private static final int DIGEST_LENGTH = 12;

    /** Call this in the transaction that read the record, so that its terms are those of the same moment. */
    static Representation of(StoredRecord record, Register register, Audience audience) {
        Schema schema = register.schema();
        ObjectNode json = RecordJson.write(audience.view(record, schema), schema, register.terms());
        // A hidden flag or link would otherwise be given as false or empty, which may not be true.
        json.remove(schema.elements(record.type()).stream()
                .filter(it -> !audience.sees(it))
                .map(Element::key)
                .toList());
        return new Representation(json, record.version());
    }

    /** The version alone will not do: renaming a term, or changing the base URL, changes the JSON without a save. */
    String entityTag() {
        return "\"" + version + "-" + DigestUtils.sha256Hex(json.toString()).substring(0, DIGEST_LENGTH) + "\"";
    }

    /** A proxy that compresses marks tags as weak and a shell drops their quotes; neither makes a copy stale. */
    boolean matches(String ifMatch) {
        String own = bare(entityTag());
        return Stream.of(ifMatch.split(",", -1))
                .map(Representation::bare)
                .anyMatch(it -> it.equals("*") || it.equals(own));
    }

    void send(Visit visit) {
        visit.context().header("ETag", entityTag());
        visit.json(json);
    }

    private static String bare(String tag) {
        return tag.strip().replaceFirst("^W/", "").replace("\"", "");
    }
}
