package org.accessio.measure;

import java.math.BigDecimal;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** An exact quantity in a base unit. Trailing zeros are dropped, so that 2.50 m equals 2.5 m. */
public record Measure(BigDecimal quantity, Unit unit, boolean approximate) {
    public Measure {
        quantity = quantity.stripTrailingZeros();
        quantity = quantity.scale() < 0 ? quantity.setScale(0) : quantity;
    }

    /** The measure for people, such as "ca. 1.5 GB" or "2 boxes". Only here is anything rounded. */
    public Words describe(UnitSystem system) {
        Words amount = DisplayUnit.of(this, system).describe(quantity);
        return approximate ? Messages.get("measure.about", amount) : amount;
    }
}
