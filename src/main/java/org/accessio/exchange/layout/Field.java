package org.accessio.exchange.layout;

/**
 * A named value of a record that is not a row.
 *
 * @param group shared by the fields that make one entry, such as the parts of one name; may be empty
 * @param confidential whether the file keeps the value from the public
 */
public record Field(String name, String value, String group, boolean confidential) {

    public static Field of(String name, String value) {
        return new Field(name, value, "", false);
    }

    public Field in(String other) {
        return new Field(name, value, other, confidential);
    }

    public Field confidentialIf(boolean so) {
        return new Field(name, value, group, confidential || so);
    }
}
