package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.exec.numbering.DigitPattern;
import dev.sinter.runtime.value.CalendarValue;
import java.util.Locale;
import java.util.Objects;

/** Writes timezones (Functions and Operators 3.1, 9.8.4.6). */
final class Timezones {
    /** From twelve hours west to twelve hours east. */
    private static final String MILITARY_LETTERS = "YXWVUTSRQPONZABCDEFGHIKLM";

    private Timezones() {}

    static String format(Marker marker, CalendarValue value, Place place) {
        boolean military = marker.token.equals("Z");
        if (!value.hasTimezone()) {
            return military ? "J" : "";
        }
        int minutes = value.timezone();
        if (military && minutes % 60 == 0 && Math.abs(minutes) <= 12 * 60) {
            return String.valueOf(MILITARY_LETTERS.charAt(minutes / 60 + 12));
        }
        String name = marker.isName() ? place.timezoneName(value) : null;
        if (name != null) {
            return marker.padded(marker.token.equals("n") ? name.toLowerCase(Locale.ROOT) : name);
        }
        if (minutes == 0 && marker.modifier == 't') {
            return "Z";
        }
        DigitPattern pattern = military ? DigitPattern.parse("01:01", DatePicture.INVALID) : marker.number.digits();
        return marker.padded((marker.component == 'z' ? "GMT" : "")
                + (minutes < 0 ? "-" : "+")
                + offset(Objects.requireNonNull(pattern), Math.abs(minutes) / 60, Math.abs(minutes) % 60));
    }

    private static String offset(DigitPattern pattern, int hours, int minutes) {
        if (pattern.signs() > 2 || pattern.hasSeparator()) {
            return pattern.format(Integer.toString(hours * 100 + minutes), Math.max(pattern.mandatory(), 3));
        }
        return pattern.format(Integer.toString(hours), pattern.mandatory())
                + (minutes == 0 ? "" : ":" + pattern.format(Integer.toString(minutes), 2));
    }
}
