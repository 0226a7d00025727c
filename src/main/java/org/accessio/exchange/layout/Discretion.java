package org.accessio.exchange.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Messages;

/** Spots what people type into whichever column is at hand, and would not want published. */
final class Discretion {
    private static final Pattern EMAIL_OR_PHONE = Pattern.compile("[\\w.]@[\\w-]+\\.\\w"
            + "|(?<![\\d/.-])\\d{3}\\)?[-. ]\\d{3}[-. ]\\d{4}(?![\\d/-])"
            + "|(?<![\\w/.,-])(?:0|\\+)[1-9](?:[-. ()]{0,2}\\d){7,11}(?![\\d/])");

    private static final Pattern WISH = Pattern.compile("\\b(?:remain|stay|be|kept|keep|rester|demeurer) anonym"
            + "|anonymity|anonymat|^(?:don(?:ateur|atrice)? )?anonym(?:ous|e)(?: donor| gift| donation)?\\.?$"
            + "|\\bnot (?:name|identify|reveal|publish|disclose) (?:the )?donor"
            + "|donor(?:'s name)? (?:is |must |should )?not (?:to )?be (?:named|identified|published)"
            + "|ne pas (?:nommer|identifier|divulguer|publier) (?:le nom d[ue] )?(?:le |la )?donat");

    private static final Pattern STAFF = Pattern.compile(
            "\\b(?:staff|archivist|processor|accessioner|catalog|registrar|curator|appraiser|personnel"
                    + "|(?:received|entered|processed|created|modified|updated|checked|saisi|traite|recu)[ _]?(?:by|par))");

    private static final Set<String> PUBLISHED_ENTRIES =
            Set.of(Keys.PRELIMINARY_SCOPE_AND_CONTENT, Keys.RIGHTS, Keys.ARCHIVAL_UNIT);
    private static final Set<String> PUBLISHED_TEXTS =
            Set.of(Keys.ACCESSION_TITLE, Keys.TITLE, Keys.DESCRIPTION, Keys.REASON);

    private Discretion() {}

    /** Whether an entry that would be published is to be confidential. The user is told. */
    static boolean withholds(Element element, EntryDraft draft, Remarks remarks) {
        Optional<Piece> telling = draft.parts().getOrDefault(EntryDraft.MAIN, List.of()).stream()
                .filter(it -> PUBLISHED_ENTRIES.contains(element.key()))
                .filter(it -> holdsContactDetails(remarks.withoutOwnContact(it.text())) || asksForAnonymity(it.text()))
                .findFirst();
        telling.ifPresent(piece -> remarks.warn(piece, Messages.get("layout.madeConfidential")));
        return telling.isPresent();
    }

    /** A title cannot be marked confidential. */
    static void warn(Element element, Piece piece, Remarks remarks) {
        if (PUBLISHED_TEXTS.contains(element.key()) && holdsContactDetails(piece.text())) {
            remarks.warn(piece, Messages.get("layout.contactShown"));
        }
    }

    /** Whether a role or a heading is that of someone who works in the archive. */
    static boolean meansStaff(String text) {
        return STAFF.matcher(Folding.plain(text)).find();
    }

    static boolean holdsContactDetails(String text) {
        return EMAIL_OR_PHONE.matcher(text).find();
    }

    static boolean asksForAnonymity(String text) {
        return mayAsk(text) && WISH.matcher(Folding.plain(text)).find();
    }

    /** Every cell is looked at, and this is far quicker than the pattern. */
    private static boolean mayAsk(String text) {
        return Stream.of("nonym", "NONYM", "onor", "ONOR", "onat", "ONAT").anyMatch(text::contains);
    }
}
