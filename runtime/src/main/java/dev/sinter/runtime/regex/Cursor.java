package dev.sinter.runtime.regex;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.value.XmlChars;

/** A position in a regular expression. */
final class Cursor {
    static final int END = -1;

    private final String regex;
    private final boolean spaced;
    private int at;
    private int depth;

    /** How many character classes are open. Whitespace counts inside them, whatever the flags. */
    int classDepth;

    Cursor(String regex, boolean spaced) {
        this.regex = regex;
        this.spaced = spaced;
    }

    int peek() {
        while (spaced && classDepth == 0 && at < regex.length() && XmlChars.isSpace(regex.charAt(at))) {
            at++;
        }
        return at < regex.length() ? regex.codePointAt(at) : END;
    }

    boolean isAt(String text) {
        return regex.startsWith(text, at);
    }

    int next() {
        int c = peek();
        require(c != END, "it ends too early");
        at += Character.charCount(c);
        return c;
    }

    boolean take(int c) {
        boolean found = peek() == c;
        if (found) {
            next();
        }
        return found;
    }

    void expect(char c) {
        require(take(c), "a " + c + " is missing");
    }

    boolean isAtDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Says that a group or a class starts here, and is to be left again. */
    void enter() {
        Limit.REGEX_DEPTH.check(++depth);
    }

    void leave() {
        depth--;
    }

    void require(boolean rule, String breach) {
        if (!rule) {
            throw new Fault("FORX0002", "the regular expression \"" + regex + "\" is invalid: " + breach);
        }
    }
}
