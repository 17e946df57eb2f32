package dev.sinter.runtime.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the lexical forms of durations (XML Schema 1.1, 3.3.6). */
final class DurationParser {
    private final String text;
    private int position;
    private int parts;

    private DurationParser(String text) {
        this.text = text;
    }

    /** Null for a text that is not a value of the type. */
    static @Nullable DurationValue parse(String text, AtomicType type) {
        return new DurationParser(text).duration(type);
    }

    private @Nullable DurationValue duration(AtomicType type) {
        boolean negative = accept('-');
        if (!accept('P')) {
            return null;
        }
        BigDecimal months = type == AtomicType.DAY_TIME_DURATION
                ? BigDecimal.ZERO
                : part('Y', 12).add(part('M', 1));
        BigDecimal seconds = BigDecimal.ZERO;
        if (type != AtomicType.YEAR_MONTH_DURATION) {
            seconds = part('D', 86_400);
            if (accept('T')) {
                parts = 0;
                seconds = seconds.add(part('H', 3600)).add(part('M', 60)).add(part('S', 1));
            }
        }
        if (parts == 0 || position < text.length()) {
            return null;
        }
        return negative
                ? DurationValue.of(type, months.negate(), seconds.negate())
                : DurationValue.of(type, months, seconds);
    }

    private boolean accept(char c) {
        boolean found = position < text.length() && text.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }

    /** Takes a number if this unit follows it. */
    private BigDecimal part(char unit, int factor) {
        int start = position;
        if (digits() && (unit != 'S' || !accept('.') || digits()) && accept(unit)) {
            parts++;
            return new BigDecimal(text.substring(start, position - 1)).multiply(BigDecimal.valueOf(factor));
        }
        position = start;
        return BigDecimal.ZERO;
    }

    private boolean digits() {
        int start = position;
        while (position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
            position++;
        }
        return position > start;
    }
}
