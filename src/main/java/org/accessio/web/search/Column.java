package org.accessio.web.search;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.accessio.schema.RecordType;
import org.accessio.search.Hit;
import org.accessio.search.Order;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A column of a list. */
public enum Column {
    TYPE(Order.TYPE),
    NUMBER(Order.NUMBER),
    CODE(Order.NUMBER),
    TITLE(Order.TITLE),
    NAME(Order.TITLE),
    DESCRIPTION(Order.TITLE),
    CREATOR(Order.CREATOR),
    PART_OF(Order.PARENT),
    REMOVED_FROM(Order.PARENT),
    RECEIVED(Order.DATE),
    DATE(Order.DATE),
    EXTENT(Order.EXTENT),
    STATUS(Order.STATUS),
    DISPOSITION(Order.STATUS),
    AGENT_TYPE(Order.STATUS),
    /** Part of the history, so for archivists only. */
    CHANGED(Order.CHANGED);

    static final List<Column> OF_MIXED_LIST = List.of(TYPE, NUMBER, TITLE, CREATOR, DATE, CHANGED);

    private final Order order;

    Column(Order order) {
        this.order = order;
    }

    static List<Column> of(RecordType type) {
        return switch (type) {
            case ACCESSION -> List.of(NUMBER, TITLE, CREATOR, RECEIVED, EXTENT, STATUS, CHANGED);
            case RESOURCE -> List.of(CODE, TITLE, CREATOR, DATE, EXTENT, STATUS, CHANGED);
            case COMPONENT -> List.of(CODE, TITLE, PART_OF, DATE, EXTENT, CHANGED);
            case DIGITAL_OBJECT -> List.of(TITLE, PART_OF, CHANGED);
            case DEACCESSION -> List.of(DESCRIPTION, REMOVED_FROM, DATE, EXTENT, DISPOSITION, CHANGED);
            case AGENT -> List.of(NAME, AGENT_TYPE, CHANGED);
        };
    }

    /** The date that {@link Order#DATE} sorts a record by, in the archivist's words. */
    public static String date(Hit hit) {
        RecordType type = hit.id().type();
        return type == RecordType.ACCESSION || type == RecordType.DEACCESSION ? hit.date() : hit.dateOfMaterial();
    }

    /** Its name in messages and stylesheets. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Words label() {
        return Messages.get("search.column." + key());
    }

    public Optional<Order> order() {
        return Optional.of(order);
    }

    public boolean isSortedBy(Order other) {
        return order == other;
    }

    /** The cell's plain text. Links and tags are left to the template. */
    public Words text(Hit hit) {
        return switch (this) {
            case TYPE -> hit.id().type().label();
            case NUMBER, CODE -> Words.same(hit.number());
            case TITLE, NAME, DESCRIPTION -> Words.same(hit.title());
            case CREATOR -> Words.same(hit.creators());
            case PART_OF, REMOVED_FROM -> hit.parent().map(Hit.Parent::heading).orElse(Words.NONE);
            case RECEIVED, DATE -> Words.same(date(hit));
            case EXTENT -> Words.same(hit.extent());
            case STATUS, DISPOSITION, AGENT_TYPE -> hit.state();
            case CHANGED -> Words.same(hit.lastSave().map(Hit.Save::by).orElse(""));
        };
    }
}
