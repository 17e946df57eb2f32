package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * The character maps that a result uses (Serialization 3.1, 11). The output property {@code use-character-maps} names
 * them, and each is a property of its own: characters, each followed by its string and a character that XML lacks.
 */
public final class CharacterMap {
    private static final char END = '\uFFFF';

    private final Map<Integer, String> strings = new HashMap<>();

    /** A later map wins over an earlier one. */
    CharacterMap(String names, Map<String, String> properties) {
        for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
            Name name = Name.ofClark(words.nextToken());
            String table = properties.get(keyOf(name));
            if (table == null) {
                throw new Fault("SEPM0016", "there is no character map " + name);
            }
            for (int start = 0; start < table.length(); ) {
                int end = table.indexOf(END, start);
                strings.put(table.codePointAt(start), table.substring(table.offsetByCodePoints(start, 1), end));
                start = end + 1;
            }
        }
    }

    /** The key of the output property that holds a map. */
    public static String keyOf(Name name) {
        return "{urn:dev.sinter:character-map:" + name.uri() + "}" + name.local();
    }

    /** The value of that property, for strings by their characters. */
    public static String table(Map<String, String> mappings) {
        StringBuilder table = new StringBuilder();
        for (Map.Entry<String, String> mapping : mappings.entrySet()) {
            table.append(mapping.getKey()).append(mapping.getValue()).append(END);
        }
        return table.toString();
    }

    /** Splits a text into parts: those at even indexes have no mapped character, and the others are replacements. */
    List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int end = at + Character.charCount(character);
            String replacement = strings.get(character);
            if (replacement != null) {
                parts.add(text.substring(start, at));
                parts.add(replacement);
                start = end;
            }
            at = end;
        }
        parts.add(text.substring(start));
        return parts;
    }
}
