package org.accessio.web.catalogue;

import java.util.List;
import org.accessio.text.Words;

/** One label on a public page, and what stands beside it. */
public record Fact(Words label, List<Line> lines) {
    /**
     * One value.
     *
     * @param detail what qualifies it, such as a source's role
     * @param path where it leads on this server, or empty
     */
    public record Line(Words text, Words detail, String path) {
        static Line of(Words text) {
            return new Line(text, Words.NONE, "");
        }

        /** Staff would otherwise be sent on to their own page of the record. */
        public String pathForStaff() {
            return isFile() ? path : path + "?view=public";
        }

        /** What a preview links to may not be public yet. */
        public String pathInPreview() {
            return "/staff" + path + (isFile() ? "" : "/preview");
        }

        private boolean isFile() {
            return path.contains("/attachments/");
        }
    }
}
