package org.accessio.web.catalogue;

import java.util.List;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;

/** One label on a public page, and what stands beside it. */
public record Fact(Words label, List<Line> lines) {
    /**
     * One value.
     *
     * @param detail what qualifies it, such as a source's role
     * @param path where it leads, or empty
     */
    public record Line(Words text, Words detail, String path) {
        static Line of(Words text) {
            return new Line(text, Words.NONE, "");
        }

        /** Staff would otherwise be sent on to their own page of the record. */
        public String pathForStaff() {
            return isFile() || !isRecord() ? path : path + "?view=public";
        }

        /** What a preview links to may not be public yet. */
        public String pathInPreview() {
            return !isRecord() ? path : "/staff" + path + (isFile() ? "" : "/preview");
        }

        private boolean isRecord() {
            return RecordType.ofPath(path.replaceFirst("^/([^/]*)/.*", "$1")).isPresent();
        }

        private boolean isFile() {
            return path.contains("/attachments/");
        }
    }
}
