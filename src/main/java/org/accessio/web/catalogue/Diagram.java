package org.accessio.web.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;

/** The record types as boxes, with an arrow for each link that the shapes allow. */
public final class Diagram {
    public static final int BOX_WIDTH = 150;
    public static final int BOX_HEIGHT = 40;

    private static final int GAP = 3;
    private static final int LOOP = 42;

    /** A record type and the centre of its box. */
    public record Box(RecordType type, int x, int y) {}

    /** An SVG path, and its label with the label's centre. */
    public record Arrow(String path, String label, int x, int y) {}

    private final List<Arrow> arrows;

    Diagram(Schema schema) {
        arrows = Arrays.stream(RecordType.values())
                .flatMap(from -> schema.elements(from).stream()
                        .flatMap(it -> Stream.<Element>concat(Stream.of(it), it.children().stream()))
                        .flatMap(link -> link.linkTypes().stream().map(to -> arrow(box(from), box(to), link.key()))))
                .toList();
    }

    public List<Box> boxes() {
        return Arrays.stream(RecordType.values()).map(Diagram::box).toList();
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    /** Placed so that no two arrows cross. */
    private static Box box(RecordType type) {
        return switch (type) {
            case ACCESSION -> new Box(type, 470, 80);
            case AGENT -> new Box(type, 85, 200);
            case DEACCESSION -> new Box(type, 330, 200);
            case COMPONENT -> new Box(type, 720, 200);
            case RESOURCE -> new Box(type, 470, 320);
            case DIGITAL_OBJECT -> new Box(type, 800, 320);
        };
    }

    private static Arrow arrow(Box from, Box to, String label) {
        if (from.equals(to)) {
            int top = from.y() - BOX_HEIGHT / 2 - GAP;
            String loop = String.format(Locale.ROOT, "M%d %d c0 -%d 45 -%d 45 0", from.x() + 10, top, LOOP, LOOP);
            return new Arrow(loop, label, from.x() + 32, top - LOOP);
        }
        int dx = to.x() - from.x();
        int dy = to.y() - from.y();
        // The share of the line between two centres that lies inside either box.
        double inside = Math.min((BOX_WIDTH / 2.0 + GAP) / Math.abs(dx), (BOX_HEIGHT / 2.0 + GAP) / Math.abs(dy));
        String line = String.format(
                Locale.ROOT,
                "M%.0f %.0f L%.0f %.0f",
                from.x() + dx * inside,
                from.y() + dy * inside,
                to.x() - dx * inside,
                to.y() - dy * inside);
        return new Arrow(line, label, from.x() + dx / 2, from.y() + dy / 2);
    }
}
