package dev.sinter.runtime.exec;

import java.util.HashMap;
import java.util.Map;

/** Gives each of some strings a number. Immutable. */
public final class StringTable {
    private final Map<String, Integer> numbers = new HashMap<>();

    private StringTable() {}

    /** From a table of {@link Tables} whose values are numbers. */
    public static StringTable of(String table) {
        StringTable strings = new StringTable();
        for (Map.Entry<String, String> entry : Tables.properties(table).entrySet()) {
            strings.numbers.put(entry.getKey(), Integer.valueOf(entry.getValue()));
        }
        return strings;
    }

    /** Zero for a string that is not in the table. */
    public long numberOf(String text) {
        return numbers.getOrDefault(text, 0);
    }
}
