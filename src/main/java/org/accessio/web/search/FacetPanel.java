package org.accessio.web.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.accessio.search.Facet;
import org.accessio.search.FacetValue;
import org.accessio.search.Selection;
import org.accessio.text.NaturalOrder;

/**
 * One facet beside a list. It starts with its first few values and those chosen.
 *
 * @param total how many values it has in all
 * @param linkToAll the same view with every value shown
 */
public record FacetPanel(Facet facet, List<Choice> choices, int total, String linkToAll) {
    private static final int FIRST_FEW = 6;

    static FacetPanel of(Facet facet, List<FacetValue> values, ListAddress address, boolean unfolded) {
        List<FacetValue> shown = new ArrayList<>(values);
        if (unfolded && facet != Facet.YEAR) {
            shown.sort(Comparator.comparing(it -> NaturalOrder.key(it.value())));
        } else if (!unfolded && values.size() > FIRST_FEW + 1) {
            shown = IntStream.range(0, values.size())
                    .filter(at -> at < FIRST_FEW || values.get(at).chosen())
                    .mapToObj(values::get)
                    .toList();
        }
        return new FacetPanel(
                facet,
                shown.stream().map(it -> choice(facet, it, address)).toList(),
                values.size(),
                address.withParameter(Listing.UNFOLDED, facet.parameter()) + "#" + anchor(facet));
    }

    public String anchor() {
        return anchor(facet);
    }

    public boolean isFolded() {
        return choices.size() < total;
    }

    private static String anchor(Facet facet) {
        return "facet-" + facet.parameter();
    }

    /** Values add up, so that two years give the records of both. At the limit, a new one takes the oldest's place. */
    private static Choice choice(Facet facet, FacetValue value, ListAddress address) {
        Selection selection = address.selection();
        List<String> values = new ArrayList<>(selection.values(facet));
        if (value.chosen()) {
            values.removeIf(value::isNamedBy);
        } else {
            if (values.size() == Selection.MOST_VALUES) {
                values.removeFirst();
            }
            values.add(value.value());
        }
        return new Choice(value.label(), value.count(), value.chosen(), address.linkTo(selection.with(facet, values)));
    }
}
