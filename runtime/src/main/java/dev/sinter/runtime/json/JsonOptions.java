package dev.sinter.runtime.json;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.JsonWriter;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;

/**
 * How a JSON text is read.
 *
 * @param escapes whether special characters are given as escape sequences
 * @param fallback gives the string for a character that XML lacks; null for U+FFFD
 */
public record JsonOptions(
        Duplicates duplicates, boolean escapes, @Nullable FunctionItem fallback) {
    /** What becomes of a key that an object has twice. */
    public enum Duplicates {
        REJECT,
        USE_FIRST,
        USE_LAST,
        RETAIN
    }

    static Fault duplicate(String key) {
        return new Fault("FOJS0003", "a JSON object has the key \"" + key + "\" twice");
    }

    /** Whether a decoded character may have to be replaced. */
    static boolean isSpecial(int character) {
        return JsonWriter.isControl(character) || character == '\\' || character >= Character.MIN_SURROGATE;
    }

    /** A decoded string as the result has it. */
    String represent(CharSequence decoded) {
        StringBuilder text = new StringBuilder(decoded.length());
        for (int at = 0; at < decoded.length(); ) {
            int character = Character.codePointAt(decoded, at);
            at += Character.charCount(character);
            if (escapes && (!isXml(character) || JsonWriter.isControl(character) || character == '\\')) {
                JsonWriter.escape((char) character, text);
            } else if (isXml(character)) {
                text.appendCodePoint(character);
            } else if (fallback == null) {
                text.append('\uFFFD');
            } else {
                String escape =
                        JsonWriter.escape((char) character, new StringBuilder()).toString();
                text.append(fallback.call(StringValue.of(escape)).get(0).string());
            }
        }
        return text.toString();
    }

    /** By XML 1.0, so that whatever is read can be written in either version. */
    private static boolean isXml(int character) {
        return character < Character.MIN_SURROGATE
                ? character >= ' ' || XmlChars.isSpace(character)
                : character > Character.MAX_SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
