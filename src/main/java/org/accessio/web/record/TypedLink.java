package org.accessio.web.record;

import java.util.function.UnaryOperator;

/** A field with type-ahead. It shows a record's name, and two hidden fields beside it say which record that is. */
public final class TypedLink {
    private TypedLink() {}

    /** The chosen record's IRI while its name stands in the field; otherwise the text, to be looked up as a number. */
    public static String in(UnaryOperator<String> form, String name) {
        String typed = form.apply(name).strip();
        String iri = form.apply(name + "~iri");
        return !iri.isEmpty() && typed.equals(form.apply(name + "~label").strip()) ? iri : typed;
    }
}
