package org.accessio.report;

import java.util.List;
import org.accessio.text.Words;

/**
 * One printed document about a record.
 *
 * @param addressee the lines of the name and address of a letter's recipient; none for a document that is not a letter
 * @param signatures what is written under each line to sign on
 */
public record Printout(
        Words kind,
        Words title,
        String repository,
        List<String> addressee,
        Words opening,
        List<Part> parts,
        Words closing,
        List<Words> signatures) {
    /** Facts under a heading. */
    public record Part(Words heading, List<Fact> facts) {}

    /** An element with its number in the standard, and a paragraph for each of its values. */
    public record Fact(String number, Words label, List<Paragraph> values) {}

    /** One value, or the labelled parts of an entry. */
    public record Paragraph(List<Detail> details) {}

    /** A text, under a label if it is part of an entry. */
    public record Detail(Words label, Words text) {}
}
