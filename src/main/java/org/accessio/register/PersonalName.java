package org.accessio.register;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.change.Erased;
import org.accessio.text.Folding;
import org.accessio.text.Phrases;

/** What tells who is meant by the name of a source, once titles, life dates and "estate of" are set aside. */
final class PersonalName {
    private static final Pattern TRIMMINGS = Pattern.compile(
            "\\([^)]*\\)|,? (?:[bd]\\. ?|ca\\. ?)?\\d{4}\\??(?: ?[-–] ?(?:\\d{4}\\??|\\.{4})?)\\.?$|, (?:[bd]\\. ?)?\\d{4}\\.?$"
                    + "|^(?:(?:the|la) )?(?:estate of|family of|heirs of|succession(?: de)?|famille)(?: the late)? "
                    + "|\\b(?:mr|mrs|ms|miss|dr|dre|prof|professor|rev|hon|sir|dame|mme|mlle|madame|monsieur|jr|sr|esq|ph\\.? ?d)\\b\\.?|^m\\. (?=\\S+ \\S)"
                    + "|,? (?:family|estate|famille|ii|iii)$");
    private static final Pattern OF_A_BODY = Pattern.compile(
            "\\b(?:of|for|inc|ltd|ltee|co|company|compagnie|society|societe|association|club|trust|foundation|fondation|council|conseil|church|eglise|paroisse|"
                    + "school|ecole|college|university|universite|department|ministere|direction|office|bureau|service|ville|union|syndicat|committee|comite|"
                    + "museum|musee|library|bibliotheque|archives|hospital|hopital|donor|donateur|donatrice|anonymous|anonyme)\\b|\\d");
    private static final int MOST_PARTS = 5;
    private static final int SHORTEST_NAME = 2;

    private PersonalName() {}

    /** What two ways of writing one name have in common; empty for what names nobody. */
    static String key(String name) {
        return Readings.statesUnknown(name) || name.equals(Erased.MARK) ? "" : Folding.name(bare(name));
    }

    /** Whether two names share a word that is more than an initial. */
    static boolean mayBeOne(String one, String other) {
        List<String> words = List.of(key(other).split(" ", -1));
        return Stream.of(key(one).split(" ", -1)).anyMatch(it -> it.length() >= SHORTEST_NAME && words.contains(it));
    }

    /** What would give a name away in a text: itself in either order or, for a person, the surname. */
    static Phrases traces(String name) {
        String bare = bare(name);
        String[] words = bare.split(" ", -1);
        Stream<String> surname = words.length > MOST_PARTS
                        || OF_A_BODY.matcher(bare).find()
                ? Stream.empty()
                : Stream.of(bare.contains(",") ? bare.substring(0, bare.indexOf(',')) : words[words.length - 1]);
        return new Phrases(Stream.concat(Phrases.inEitherOrder(bare), surname)
                .filter(it -> Folding.key(it).length() >= SHORTEST_NAME)
                .toList());
    }

    private static String bare(String name) {
        String plain = Folding.plain(name).replaceAll("\\s+", " ").strip();
        String bare =
                TRIMMINGS.matcher(plain).replaceAll(" ").replaceAll(" +", " ").replaceAll("^[ ,]+|[ ,]+$", "");
        return Folding.key(bare).isEmpty() ? plain : bare;
    }
}
