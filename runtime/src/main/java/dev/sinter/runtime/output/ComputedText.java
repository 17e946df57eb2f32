package dev.sinter.runtime.output;

import dev.sinter.runtime.value.XmlChars;

/** Makes computed text fit the node that it goes into (XSLT 3.0, 11.6 and 11.8). */
public final class ComputedText {
    private ComputedText() {}

    /** Puts a space after each hyphen that is last or comes before another. */
    public static String constructedComment(String text) {
        String spaced = text.replace("--", "- -").replace("--", "- -");
        return spaced.endsWith("-") ? spaced + " " : spaced;
    }

    /** Drops leading whitespace, and parts each {@code ?>}. */
    public static String constructedInstruction(String text) {
        int start = 0;
        while (start < text.length() && XmlChars.isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start).replace("?>", "? >");
    }
}
