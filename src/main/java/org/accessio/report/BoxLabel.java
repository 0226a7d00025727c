package org.accessio.report;

import com.google.zxing.oned.Code128Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.holding.Extent;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/**
 * The label of one container. Anyone who walks past a shelf can read it, so it is made from a reader's view.
 *
 * @param barcode what a scanner should type into the search box
 */
public record BoxLabel(
        String repository,
        String number,
        String title,
        String dates,
        Words container,
        String location,
        String barcode) {
    /** The most labels in one document. */
    public static final int MOST = 500;

    private static final Pattern ENCODABLE = Pattern.compile("[ -~]+");
    private static final int LONGEST_CODE = 24;
    private static final int SHEET = 10;
    private static final String BLANK = "____";
    private static final int LONGEST_TITLE = 70;
    private static final int LONGEST_LINE = 60;

    /**
     * As many labels as asked for; or one for each container, or each box received; or a sheet to number by hand.
     *
     * @param all the ids of all the record's containers, by which those without a name are numbered; none if that is not for the asker to know
     * @param from the first label to print, counted from 1
     */
    static List<BoxLabel> of(
            StoredRecord view, List<String> all, String repository, Optional<Integer> asked, int from) {
        Entry content = view.content();
        List<Entry> containers = content.entries(Keys.CONTAINER);
        Optional<Integer> known = asked.or(() -> Optional.of(containers.isEmpty() ? boxes(view) : containers.size())
                .filter(it -> it > 0));
        int count = known.orElse(SHEET);
        if (count < 1 || from > count || (from < 1 && count > MOST)) {
            throw new Refusal(Messages.get("print.labels.howMany", MOST));
        }
        String number = view.number().orElse("");
        List<BoxLabel> labels = new ArrayList<>();
        int first = Math.max(0, from - 1);
        for (int i = first; i < Math.min(count, first + MOST); i++) {
            Entry container = i < containers.size() ? containers.get(i) : Entry.EMPTY;
            int hidden = Math.max(0, all.size() - containers.size());
            int place = container.isEmpty() ? i + 1 + hidden : all.indexOf(container.id()) + 1;
            boolean numbered = known.isPresent() && place > 0;
            labels.add(new BoxLabel(
                    Shortened.to(LONGEST_LINE, repository),
                    number,
                    Shortened.to(LONGEST_TITLE, view.title().orElse("")),
                    Shortened.to(
                            LONGEST_LINE / 2,
                            content.text(Keys.DATE_OF_MATERIAL)
                                    .filter(it -> view.readings()
                                            .date(it)
                                            .understood()
                                            .isPresent())
                                    .orElse("")),
                    container
                            .text(Keys.CONTAINER_LABEL)
                            .map(it -> Words.same(Shortened.to(LONGEST_LINE / 2, it)))
                            .orElse(Messages.get(
                                    "print.labels.box", numbered ? place : BLANK, numbered ? count + hidden : BLANK)),
                    Shortened.to(
                            LONGEST_LINE,
                            container
                                    .text(Keys.CONTAINER_LOCATION)
                                    .orElse(String.join(", ", content.texts(Keys.STORAGE_LOCATION)))),
                    container.text(Keys.BARCODE).orElse(number)));
        }
        return labels;
    }

    /** The widths of the Code 128 bars and of the gaps between them, in turn; none when the text does not fit that code. */
    public List<Integer> bars() {
        return bars(barcode, LONGEST_CODE);
    }

    static List<Integer> bars(String barcode, int longest) {
        List<Integer> widths = new ArrayList<>();
        if (barcode.length() <= longest && ENCODABLE.matcher(barcode).matches()) {
            boolean[] modules = new Code128Writer().encode(barcode);
            for (int i = 0; i < modules.length; i++) {
                widths.add(i > 0 && modules[i] == modules[i - 1] ? widths.removeLast() + 1 : 1);
            }
        }
        return widths;
    }

    private static int boxes(StoredRecord view) {
        Totals received = Extent.of(view).totals();
        BigDecimal boxes = received.quantity(new Unit("box")).add(received.quantity(new Unit("carton")));
        return boxes.setScale(0, RoundingMode.UP)
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }
}
