package org.accessio.catalogue;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The terms on which the public data may be reused, known by their web address. */
public record Licence(String address) {
    private static final Pattern CREATIVE_COMMONS = Pattern.compile(
            "https?://creativecommons\\.org/(?:licenses/([a-z-]+)|publicdomain/zero)/(\\d\\.\\d)/?(?:(?:deed|legalcode)\\S*)?");

    /** The usual short name of a Creative Commons licence; the address of any other. */
    public String name() {
        Matcher known = CREATIVE_COMMONS.matcher(address);
        if (!known.matches()) {
            return address;
        }
        return (known.group(1) == null ? "CC0" : "CC " + known.group(1).toUpperCase(Locale.ROOT)) + " "
                + known.group(2);
    }
}
