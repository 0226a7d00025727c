package org.accessio.web.admin;

/**
 * A line of the repositories form, as typed. Only templates use it outside this package.
 *
 * @param next the repository's next accession number, when the line is a stored one
 */
public record RepositoryRow(String code, String name, String pattern, String next) {
    static final RepositoryRow BLANK = new RepositoryRow("", "", "", "");

    boolean isBlank() {
        return (code + name + pattern).isEmpty();
    }

    /** The line as the setting {@code repositories} writes it. */
    String text() {
        return code + "=" + name + (pattern.isEmpty() ? "" : "=" + pattern);
    }
}
