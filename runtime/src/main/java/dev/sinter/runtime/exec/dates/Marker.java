package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.exec.numbering.IntegerPicture;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Whitespace;

/** What stands between square brackets in a picture: a component, its presentation and its width. */
final class Marker {
    static final int UNLIMITED = Integer.MAX_VALUE;

    private static final int WIDEST = 10_000;

    final char component;
    /** The first presentation modifier, or the component's default. */
    final String token;
    /** The second presentation modifier. */
    final char modifier;

    final boolean hasWidth;
    final int minWidth;
    final int maxWidth;
    /** For fractional seconds, the picture of the digits in reverse. */
    final IntegerPicture number;

    private final String text;

    Marker(String spaced) {
        text = Whitespace.replace(spaced).replace(" ", "");
        if (text.isEmpty() || "YMDdFWwHhPmsfZzCE".indexOf(text.charAt(0)) < 0) {
            throw invalid("does not start with a component, such as Y, M or D");
        }
        component = text.charAt(0);

        int comma = text.lastIndexOf(',');
        int dash = text.indexOf('-', comma);
        hasWidth = comma >= 0;
        minWidth = hasWidth ? width(text.substring(comma + 1, dash < 0 ? text.length() : dash), 1) : 1;
        maxWidth = (hasWidth && dash >= 0) ? width(text.substring(dash + 1), UNLIMITED) : UNLIMITED;
        if (minWidth < 1 || maxWidth < minWidth) {
            throw invalid("has an impossible width");
        }
        if (minWidth > WIDEST) {
            throw new Fault(Fault.LIMIT, "[" + text + "] is wider than " + WIDEST + " characters");
        }

        int end = hasWidth ? comma : text.length();
        boolean hasModifier = end > 2 && "atco".indexOf(text.charAt(end - 1)) >= 0;
        modifier = hasModifier ? text.charAt(end - 1) : 'c';
        String given = text.substring(1, hasModifier ? end - 1 : end);
        token = isSupported(given) ? given : defaultToken();
        number = picture(isName(token) ? defaultDigits() : token);
    }

    private int width(String digits, int ofStar) {
        if (digits.equals("*")) {
            return ofStar;
        }
        long width = digits.isEmpty() ? -1 : 0;
        for (int i = 0; i < digits.length() && width >= 0; i++) {
            int digit = digits.charAt(i) - '0';
            width = (digit < 0 || digit > 9) ? -1 : Math.min(width * 10 + digit, UNLIMITED);
        }
        return (int) width;
    }

    private boolean isSupported(String given) {
        if (isName(given) || (isTimezone() && given.equals("Z"))) {
            return true;
        }
        if (given.isEmpty()) {
            return false;
        }
        IntegerPicture picture = picture(given);
        return (isTimezone() || component == 'f') ? picture.digits() != null : picture.isSupported();
    }

    private IntegerPicture picture(String given) {
        return new IntegerPicture(component == 'f' ? reverse(given) : given, modifier == 'o', DatePicture.INVALID);
    }

    private String defaultToken() {
        return "FPCE".indexOf(component) >= 0 ? "n" : defaultDigits();
    }

    private String defaultDigits() {
        if (isTimezone()) {
            return maxWidth < "+00:00".length() ? "01" : "01:01";
        }
        return (component == 'm' || component == 's') ? "01" : "1";
    }

    private static boolean isName(String token) {
        return token.equals("n") || token.equals("N") || token.equals("Nn");
    }

    static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    boolean isName() {
        return isName(token);
    }

    boolean isTimezone() {
        return component == 'Z' || component == 'z';
    }

    /** Whether this asks for words or an ordinal, which Sinter has in no other language. */
    boolean needsEnglish() {
        return modifier == 'o' || token.equalsIgnoreCase("w") || token.equals("Ww");
    }

    String padded(String value) {
        return value + " ".repeat(Math.max(minWidth - value.codePointCount(0, value.length()), 0));
    }

    private Fault invalid(String reason) {
        return new Fault(DatePicture.INVALID, "[" + text + "] in the picture " + reason);
    }
}
