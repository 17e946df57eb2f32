package dev.sinter.runtime.output;

import java.util.HexFormat;

/** Writes the tokens of a JSON text, with the commas and the indentation between them. */
public final class JsonWriter {
    private static final String SHORT_CHARACTERS = "\"\\/\b\f\n\r\t";
    private static final String SHORT_ESCAPES = "\"\\/bfnrt";

    private final StringBuilder text = new StringBuilder();

    /** The width of one level; negative for no indentation. */
    private final int indentAmount;

    private int depth;
    private boolean afterValue;
    private boolean afterName;

    public JsonWriter(int indentAmount) {
        this.indentAmount = indentAmount;
    }

    /** Starts a value or a name, which the caller then appends whole. */
    public StringBuilder token() {
        if (!afterName && depth > 0) {
            if (afterValue) {
                text.append(',');
            }
            newLine();
        }
        afterName = false;
        afterValue = true;
        return text;
    }

    /** Says that the last token was the name of a member. */
    public void colon() {
        text.append(indentAmount < 0 ? ":" : ": ");
        afterName = true;
    }

    public void open(char bracket) {
        token().append(bracket);
        depth++;
        afterValue = false;
    }

    public void close(char bracket) {
        depth--;
        if (afterValue) {
            newLine();
        }
        text.append(bracket);
        afterValue = true;
    }

    private void newLine() {
        if (indentAmount >= 0) {
            text.append('\n').append(" ".repeat(depth * indentAmount));
        }
    }

    public String finish() {
        return text.toString();
    }

    public static boolean isControl(int character) {
        return character < ' ' || (character >= 0x7F && character <= 0x9F);
    }

    /** Appends a character of a string, as an escape sequence if it needs one. */
    public static void append(char character, StringBuilder text) {
        if (isControl(character) || character == '"' || character == '\\' || character == '/') {
            escape(character, text);
        } else {
            text.append(character);
        }
    }

    /** Appends the shortest escape sequence for a character. */
    public static StringBuilder escape(char character, StringBuilder text) {
        int index = SHORT_CHARACTERS.indexOf(character);
        return index >= 0
                ? text.append('\\').append(SHORT_ESCAPES.charAt(index))
                : text.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(character));
    }

    /** The character of the escape sequence whose backslash is at an index; negative if the sequence is invalid. */
    public static int unescape(String text, int backslash) {
        char kind = backslash + 1 < text.length() ? text.charAt(backslash + 1) : ' ';
        if (kind != 'u') {
            int index = SHORT_ESCAPES.indexOf(kind);
            return index < 0 ? -1 : SHORT_CHARACTERS.charAt(index);
        }
        int end = backslash + 6;
        for (int at = backslash + 2; at < end; at++) {
            if (at == text.length() || !HexFormat.isHexDigit(text.charAt(at))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigits(text, backslash + 2, end);
    }

    /** The length of the valid escape sequence whose backslash is at an index. */
    public static int escapeLength(String text, int backslash) {
        return text.charAt(backslash + 1) == 'u' ? 6 : 2;
    }
}
