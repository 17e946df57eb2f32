package dev.sinter.runtime.regex;

import java.util.BitSet;

/** Translates branches, groups, quantifiers and anchors, and rejects what only Java's syntax has. */
final class Translator {
    private final Cursor cursor;
    private final CharacterClasses classes;
    private final boolean dotAll;
    private final boolean multiline;
    private final StringBuilder java = new StringBuilder();
    private final BitSet closedGroups = new BitSet();
    private final BitSet optionalGroups = new BitSet();
    private int groups;

    Translator(String regex, String flags) {
        this.cursor = new Cursor(regex, flags.contains("x"));
        this.classes = new CharacterClasses(cursor, flags.contains("i"));
        this.dotAll = flags.contains("s");
        this.multiline = flags.contains("m");
    }

    String translate() {
        branches();
        cursor.require(cursor.peek() == Cursor.END, "a ) closes no group");
        return java.toString();
    }

    private void branches() {
        int first = groups + 1;
        boolean forks = false;
        while (cursor.peek() != Cursor.END && cursor.peek() != ')') {
            if (cursor.take('|')) {
                java.append('|');
                optionalGroups.set(first, groups + 1);
                forks = true;
            } else {
                int firstInAtom = groups + 1;
                atom();
                if (cursor.peek() == '?' || cursor.peek() == '*' || cursor.isAt("{0")) {
                    optionalGroups.set(firstInAtom, groups + 1);
                }
                quantifier();
            }
        }
        if (forks) {
            optionalGroups.set(first, groups + 1);
        }
    }

    private void atom() {
        int c = cursor.next();
        switch (c) {
            case '(' -> group();
            case '[' -> java.append(classes.expression());
            case '.' -> java.append(dotAll ? "(?s:.)" : "[^\\n\\r]");
            case '^' -> java.append(multiline ? "(?:\\A|(?<=\\n)(?!\\z))" : "(?:\\A)");
            case '$' -> java.append(multiline ? "(?:(?=\\n)|(?<!\\n)\\z)" : "(?:\\z)");
            case '\\' -> escape();
            default -> {
                cursor.require("?*+{}]".indexOf(c) < 0, "a " + Character.toString(c) + " is out of place");
                java.append(CharacterClasses.literal(c));
            }
        }
    }

    private void group() {
        boolean captures = !cursor.take('?');
        if (!captures) {
            cursor.expect(':');
        }
        int number = captures ? ++groups : 0;
        java.append(captures ? "(" : "(?:");
        cursor.enter();
        branches();
        cursor.leave();
        cursor.expect(')');
        java.append(')');
        closedGroups.set(number);
    }

    private void escape() {
        if (cursor.isAtDigit()) {
            backReference();
        } else {
            int escaped = cursor.next();
            int single = CharacterClasses.singleEscape(escaped);
            // The flag i must not widen a category such as Lu.
            java.append(single >= 0 ? CharacterClasses.literal(single) : "(?-i:" + classes.multiEscape(escaped) + ")");
        }
    }

    private void backReference() {
        int number = cursor.next() - '0';
        while (cursor.isAtDigit() && number * 10 + cursor.peek() - '0' <= groups) {
            number = number * 10 + cursor.next() - '0';
        }
        cursor.require(number > 0 && closedGroups.get(number), "\\" + number + " refers to no closed group");
        java.append("(?:\\").append(number);
        if (optionalGroups.get(number)) {
            // A reference to a group that took no part matches the empty string in XPath, and nothing in Java. The
            // group took no part if the reference matches nowhere before this point. A marker group would be quicker,
            // but would change the numbers of the others.
            java.append("|(?<!(?=\\").append(number).append(")[\\s\\S]{0,999999999}?)");
        }
        java.append(')');
    }

    private void quantifier() {
        int c = cursor.peek();
        if (c == '?' || c == '*' || c == '+') {
            java.appendCodePoint(cursor.next());
        } else if (cursor.take('{')) {
            cursor.require(cursor.isAtDigit(), "a { needs a number");
            java.append('{');
            while (cursor.isAtDigit() || cursor.peek() == ',') {
                java.appendCodePoint(cursor.next());
            }
            cursor.expect('}');
            java.append('}');
        } else {
            return;
        }
        if (cursor.take('?')) {
            java.append('?');
        }
    }
}
