package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import java.util.BitSet;

/**
 * One half of a picture of {@code fn:format-number}, analyzed (Functions and Operators 3.1, 4.7.3 and 4.7.4). Only the
 * constructor changes it.
 *
 * <p>A lenient reading follows the XSLT 1.0 engines: apostrophes quote, {@code E} marks an exponent too, the last
 * grouping repeats, and misplaced digits, separators and other characters are no error.
 */
final class SubPicture {
    /** What a character of the picture is. The passive roles come first. */
    private enum Role {
        PASSIVE,
        QUOTE,
        MANDATORY,
        OPTIONAL,
        GROUPING,
        POINT,
        EXPONENT;

        boolean isActive() {
            return compareTo(MANDATORY) >= 0;
        }
    }

    final String prefix;
    final String suffix;

    /** Whether the decimal separator is written even with no digit after it. */
    final boolean keepsPoint;

    /** The power of ten to multiply by: 2 for a percentage, 3 for per mille. */
    int shift;

    int scalingFactor;
    int minimumWhole;
    int minimumFraction;
    int maximumFraction;
    int minimumExponent;
    int exponentSign;

    /** Positions in digits from the point. */
    private final BitSet wholeGroups = new BitSet();

    final BitSet fractionGroups = new BitSet();

    /** The interval of a grouping that repeats, or 0. */
    private int interval;

    private final String picture;
    private final boolean lenient;

    SubPicture(String picture, int[] chars, DecimalSymbols symbols, boolean lenient) {
        this.picture = picture;
        this.lenient = lenient;
        Role[] roles = roles(chars, symbols);
        int start = 0;
        int end = roles.length;
        while (start < end && !roles[start].isActive()) {
            start++;
        }
        while (start < end && !roles[end - 1].isActive()) {
            end--;
        }
        int exponent = findExponent(chars, roles, start, end, symbols);
        int point = start;
        while (point < exponent && roles[point] != Role.POINT) {
            point++;
        }
        int wholeDigits = readWhole(roles, start, point);
        readFraction(roles, point + 1, exponent);
        for (int i = exponent + 1; i < end; i++) {
            require(roles[i] == Role.MANDATORY, "has more than digits in its exponent");
            minimumExponent++;
        }
        prefix = passiveText(chars, roles, 0, start);
        suffix = passiveText(chars, roles, start, roles.length);
        require(shift == 0 || minimumExponent == 0, "has both an exponent and a percent or per-mille sign");
        tolerate(wholeDigits + maximumFraction > 0, "has no digit");
        keepsPoint = lenient && point < exponent && maximumFraction == 0;
        adjustSizes(wholeDigits > 0);
    }

    private Role[] roles(int[] chars, DecimalSymbols symbols) {
        Role[] roles = new Role[chars.length];
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            int c = chars[i];
            boolean isLiteralDigit = lenient && c != symbols.zeroDigit && symbols.isMandatoryDigit(c);
            Role role = quoted || isLiteralDigit ? Role.PASSIVE : roleOf(c, symbols);
            if (lenient && c == '\'' && role == Role.PASSIVE) {
                quoted = !quoted;
                role = i > 0 && roles[i - 1] == Role.QUOTE ? Role.PASSIVE : Role.QUOTE;
            } else if (!quoted && (c == symbols.percent || c == symbols.perMille)) {
                require(shift == 0, "has more than one percent or per-mille sign");
                shift = c == symbols.percent ? 2 : 3;
            }
            roles[i] = role;
        }
        return roles;
    }

    private static Role roleOf(int c, DecimalSymbols symbols) {
        if (c == symbols.decimalSeparator) {
            return Role.POINT;
        }
        if (c == symbols.groupingSeparator) {
            return Role.GROUPING;
        }
        return c == symbols.digit ? Role.OPTIONAL : symbols.isMandatoryDigit(c) ? Role.MANDATORY : Role.PASSIVE;
    }

    /** The index of the exponent's sign, or else the end. */
    private int findExponent(int[] chars, Role[] roles, int start, int end, DecimalSymbols symbols) {
        for (int i = start; i < end; i++) {
            if (roles[i] == Role.PASSIVE && (chars[i] == symbols.exponentSeparator || (lenient && chars[i] == 'E'))) {
                roles[i] = Role.EXPONENT;
                exponentSign = chars[i];
                return i;
            }
        }
        return end;
    }

    /** Returns the number of digits. */
    private int readWhole(Role[] roles, int start, int end) {
        int digits = 0;
        for (int i = end - 1; i >= start; i--) {
            if (roles[i] == Role.GROUPING) {
                tolerate(digits > 0 && !wholeGroups.get(digits), "has a misplaced grouping separator");
                wholeGroups.set(digits);
            } else if (roles[i] == Role.MANDATORY) {
                tolerate(digits++ == minimumWhole++, "has an optional digit after a mandatory one");
            } else if (roles[i] == Role.OPTIONAL) {
                digits++;
            } else {
                tolerate(false, "has other characters among its digits");
            }
        }
        interval = Math.max(wholeGroups.nextSetBit(1), 0);
        for (int position = 1; position <= digits && interval > 0 && !lenient; position++) {
            boolean due = position % interval == 0;
            if (wholeGroups.get(position) ? !due : due && position < digits) {
                interval = 0;
            }
        }
        return digits;
    }

    private void readFraction(Role[] roles, int start, int end) {
        for (int i = start; i < end; i++) {
            if (roles[i] == Role.GROUPING) {
                tolerate(
                        maximumFraction > 0 && !fractionGroups.get(maximumFraction),
                        "has a misplaced grouping separator");
                fractionGroups.set(maximumFraction);
            } else if (roles[i] == Role.MANDATORY) {
                tolerate(minimumFraction == maximumFraction, "has a mandatory digit after an optional one");
                minimumFraction = ++maximumFraction;
            } else if (roles[i] == Role.OPTIONAL) {
                maximumFraction++;
            } else {
                require(roles[i] != Role.POINT, "has more than one decimal separator");
                tolerate(false, "has other characters among its digits");
            }
        }
    }

    private static String passiveText(int[] chars, Role[] roles, int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int i = start; i < end; i++) {
            if (roles[i] == Role.PASSIVE) {
                text.appendCodePoint(chars[i]);
            }
        }
        return text.toString();
    }

    private void adjustSizes(boolean hasWholeDigit) {
        scalingFactor = minimumWhole;
        if (minimumWhole == 0 && maximumFraction == 0) {
            if (minimumExponent > 0) {
                minimumFraction = 1;
                maximumFraction = 1;
            } else {
                minimumWhole = 1;
            }
        }
        if (minimumWhole == 0 && hasWholeDigit && (minimumExponent > 0 || (lenient && minimumFraction == 0))) {
            minimumWhole = 1;
        }
        if (minimumWhole == 0 && minimumFraction == 0) {
            minimumFraction = 1;
        }
    }

    /** Whether a grouping separator has this many digits between it and the point. */
    boolean groupsAt(int position) {
        return interval > 0 ? position % interval == 0 : wholeGroups.get(position);
    }

    private void tolerate(boolean rule, String breach) {
        require(rule || lenient, breach);
    }

    private void require(boolean rule, String breach) {
        if (!rule) {
            throw invalid(picture, breach);
        }
    }

    static Fault invalid(String picture, String breach) {
        return new Fault("FODF1310", "the picture \"" + picture + "\" " + breach);
    }
}
