package dev.sinter.runtime.regex;

import dev.sinter.runtime.value.Whitespace;
import java.util.List;

/** Translates character classes and their escapes (XML Schema 1.1, part 2, G.4). */
final class CharacterClasses {
    private static final String SPACE = " \\t\\n\\r";
    private static final String NOT_WORD = "\\p{P}\\p{Z}\\p{C}";
    private static final String NAME_START = ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF"
            + "\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";
    private static final String NAME_PART = NAME_START + "\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040";
    private static final List<String> CATEGORIES = Whitespace.tokens(
            "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn");

    /** Capitals, such as the Kelvin sign, whose small letter has another capital. Java's ranges overlook them. */
    private static final int[] SECOND_CAPITALS = {0x3F4, 0x1E9E, 0x2126, 0x212A, 0x212B};

    private final Cursor cursor;
    private final boolean ignoresCase;

    CharacterClasses(Cursor cursor, boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        this.cursor = cursor;
    }

    static String literal(int c) {
        return "\\x{" + Integer.toHexString(c) + "}";
    }

    /** The character that a backslash and this one stand for, or -1. */
    static int singleEscape(int c) {
        return c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : "\\|.?*+(){}-[]^$".indexOf(c) >= 0 ? c : -1;
    }

    /** The class that a backslash and this character begin. */
    String multiEscape(int c) {
        return switch (c) {
            case 's' -> "[" + SPACE + "]";
            case 'S' -> "[^" + SPACE + "]";
            case 'i' -> "[" + NAME_START + "]";
            case 'I' -> "[^" + NAME_START + "]";
            case 'c' -> "[" + NAME_PART + "]";
            case 'C' -> "[^" + NAME_PART + "]";
            case 'd' -> "\\p{Nd}";
            case 'D' -> "\\P{Nd}";
            case 'w' -> "[^" + NOT_WORD + "]";
            case 'W' -> "[" + NOT_WORD + "]";
            default -> {
                cursor.require(c == 'p' || c == 'P', "there is no escape \\" + Character.toString(c));
                yield (c == 'p' ? "[" : "[^") + property() + "]";
            }
        };
    }

    private String property() {
        cursor.expect('{');
        StringBuilder text = new StringBuilder();
        while (!cursor.take('}')) {
            text.appendCodePoint(cursor.next());
        }
        String name = text.toString();
        if (name.equals("IsPrivateUse")) {
            return "\\p{Co}";
        }
        cursor.require(name.startsWith("Is") || CATEGORIES.contains(name), "there is no category " + name);
        return "\\p{" + (name.startsWith("Is") ? "In" + name.substring(2) : name) + "}";
    }

    /** Reads what follows a {@code [}, up to and with its {@code ]}. */
    String expression() {
        cursor.enter();
        cursor.classDepth++;
        StringBuilder java = new StringBuilder(cursor.take('^') ? "[^" : "[");
        do {
            java.append(part());
        } while (cursor.peek() != ']' && !cursor.isAt("-["));
        java.append(']');
        if (cursor.take('-')) {
            cursor.expect('[');
            java.insert(0, '[').append("&&[^").append(expression()).append("]]");
        }
        cursor.expect(']');
        cursor.classDepth--;
        cursor.leave();
        return java.toString();
    }

    private String part() {
        boolean escaped = cursor.take('\\');
        if (escaped && singleEscape(cursor.peek()) < 0) {
            return multiEscape(cursor.next());
        }
        int first = character(escaped);
        if (cursor.peek() != '-' || cursor.isAt("-]") || cursor.isAt("-[") || cursor.isAt("--[")) {
            return literal(first);
        }
        cursor.next();
        cursor.require((escaped || first != '-') && cursor.peek() != '-', "a - that bounds a range needs a backslash");
        int last = character(cursor.take('\\'));
        cursor.require(first <= last, "a range is out of order");
        return literal(first) + "-" + literal(last) + (ignoresCase ? secondCapitals(first, last) : "");
    }

    private static String secondCapitals(int first, int last) {
        StringBuilder java = new StringBuilder();
        for (int capital : SECOND_CAPITALS) {
            int usual = Character.toUpperCase(Character.toLowerCase(capital));
            if ((usual >= first && usual <= last) || (capital >= first && capital <= last)) {
                java.append(literal(capital));
            }
        }
        return java.toString();
    }

    private int character(boolean escaped) {
        int c = cursor.next();
        cursor.require(escaped || (c != '[' && c != ']'), "a bracket in a class needs a backslash");
        return escaped ? singleEscape(c) : c;
    }
}
