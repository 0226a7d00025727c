package org.accessio.search;

import java.time.Instant;
import java.util.Optional;
import org.accessio.register.RecordId;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * What a list shows of a record, as far as the audience may see it. A text that the record lacks is empty, and a long
 * one is shortened.
 *
 * @param creators the names of the sources whose role is Creator
 * @param date when an accession arrived or a deaccession took place, in the archivist's words
 * @param extent what was received or, by a deaccession, removed, in the archivist's words
 * @param state the status, a deaccession's disposition or an agent's type
 * @param parent what it is part of, or was removed from
 * @param lastSave for archivists only
 */
public record Hit(
        RecordId id,
        String number,
        String title,
        String creators,
        String date,
        String dateOfMaterial,
        String extent,
        Words state,
        Optional<Parent> parent,
        boolean isPublic,
        boolean needsAttention,
        boolean whollyDeaccessioned,
        Optional<Save> lastSave) {

    /** The record that a hit belongs to. */
    public record Parent(RecordId id, Words heading) {}

    /** Who saved a record, and when. */
    public record Save(Instant at, String by) {}

    /** The number and title, as far as it has them. */
    public Words heading() {
        String heading = (number + " " + title).strip();
        return heading.isEmpty() ? Messages.get("register.untitled", id.type().label()) : Words.same(heading);
    }
}
