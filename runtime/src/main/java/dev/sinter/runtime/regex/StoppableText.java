package dev.sinter.runtime.regex;

import dev.sinter.runtime.fault.Interruption;

/** A text to match, which lets an interrupt end a match that backtracks for ever. */
public final class StoppableText implements CharSequence {
    private final String text;

    public StoppableText(String text) {
        this.text = text;
    }

    @Override
    public char charAt(int index) {
        Interruption.check();
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
