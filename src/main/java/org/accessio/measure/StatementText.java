package org.accessio.measure;

import java.util.regex.Pattern;
import org.accessio.text.Folding;

/** What dates and extents have in common: how their text is tidied, and the ways of saying "not known". */
final class StatementText {
    /** Longer text is prose, and reading it would only cost time. */
    static final int LONGEST = 2000;

    /** The ways of saying that a value is not known, in tidied text. */
    static final String UNKNOWN =
            "not (?:yet )?(?:determined|known|dated|recorded|given|stated|available|measured|identified)"
                    + "|to be determined|undetermined|unknown|undated|unspecified|unrecorded|no dates?(?: of publication| given)?"
                    + "|(?:pas encore|non(?: encore)?)[ -](?:determine|date|connu|precise|renseigne|mesure|disponible)e?s?"
                    + "|a determiner|indeterminee?s?|inconnue?s?|sans dates?|tbd|unk\\.?|[ns]\\.? ?d\\.?";

    private static final Pattern ONLY_UNKNOWN = Pattern.compile(
            "[\\[( ]*(?:(?:dates?|extent|quantity|etendue|quantite) )?(?:" + UNKNOWN + "|\\?+)(?: dates?)?[\\]). ]*");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern FRACTION = Pattern.compile("[¼-¾⅐-⅞]");

    private StatementText() {}

    /** Lower case, without accents, with one kind of dash and single spaces. */
    static String tidy(String text) {
        // Folding spells a fraction out, and "1½" must not become "11/2".
        String plain =
                Folding.plain(FRACTION.matcher(text.strip()).replaceAll(" $0")).replace('⁄', '/');
        plain = LINE_BREAK.matcher(DASH.matcher(plain).replaceAll("-")).replaceAll(" | ");
        return SPACE.matcher(plain).replaceAll(" ").strip();
    }

    static boolean saysUnknown(String tidied) {
        return ONLY_UNKNOWN.matcher(tidied).matches();
    }
}
