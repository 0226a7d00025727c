package org.accessio.register;

import java.util.List;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Place;
import org.accessio.schema.Problem;

/**
 * Typed content, cleaned and with its dates and extents read. Making it needs no lock and no register, so links and
 * unknown terms stay as they were typed.
 *
 * @param saving keeps the readings
 */
record Prepared(Entry content, Saving saving, List<Problem> problems) {
    static Prepared of(Entry typed, List<Element> elements, Terms terms, Saving saving, Readings known) {
        Intake intake = new Intake(
                (element, text) -> element.kind() == Kind.TERM
                        ? terms.find(element.termList(), text).map(Term::iri).orElse(text)
                        : text,
                saving,
                known);
        Entry content = intake.take(typed, Place.ofRecord(elements));
        return new Prepared(content, saving.keeping(saving.settled().and(intake.readings())), intake.problems());
    }
}
