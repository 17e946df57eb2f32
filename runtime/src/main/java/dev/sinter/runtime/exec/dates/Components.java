package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.exec.numbering.DigitPattern;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.IntegerValue;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Objects;

/** Writes the components of one value, other than its timezone (Functions and Operators 3.1, 9.8.4.3 to 9.8.4.7). */
final class Components {
    private static final int LONGEST_YEAR = 9;

    private final CalendarValue value;
    private final LocalDateTime local;
    private final Names names;
    private final boolean iso;

    Components(CalendarValue value, Names names, boolean iso) {
        this.value = value;
        this.local = value.local();
        this.names = names;
        this.iso = iso;
    }

    String format(Marker marker) {
        char component = marker.component;
        if (component != 'C' && !("HhPmsf".indexOf(component) >= 0 ? value.hasTime() : value.hasDate())) {
            throw new Fault("FOFD1350", "an " + value.type() + " has no component [" + component + "]");
        }
        return switch (component) {
            case 'Y' -> number(marker, year(marker));
            case 'M' ->
                marker.isName() ? name(marker, names.month(local.getMonth())) : number(marker, local.getMonthValue());
            case 'D' -> number(marker, local.getDayOfMonth());
            case 'd' -> number(marker, local.getDayOfYear());
            case 'F' ->
                marker.isName()
                        ? name(marker, names.day(local.getDayOfWeek(), marker.maxWidth))
                        : number(marker, local.getDayOfWeek().getValue());
            case 'W' -> number(marker, (thursday().getDayOfYear() + 6) / 7);
            case 'w' -> number(marker, (thursday().getDayOfMonth() + 6) / 7);
            case 'H' -> number(marker, local.getHour());
            case 'h' -> number(marker, (local.getHour() + 11) % 12 + 1);
            case 'P' -> halfOfDay(marker);
            case 'm' -> number(marker, local.getMinute());
            case 's' -> number(marker, local.getSecond());
            case 'f' -> fraction(marker);
            case 'C' -> iso ? "ISO" : "Gregorian";
            default -> iso ? (local.getYear() < 0 ? "-" : "") : local.getYear() > 0 ? "AD" : "BC";
        };
    }

    /** A week belongs to the year and the month that its Thursday is in. */
    private LocalDateTime thursday() {
        // The calendar repeats every 400 years, and the week may reach beyond the last year there is.
        return local.withYear(local.getYear() % 400).with(DayOfWeek.THURSDAY);
    }

    private int year(Marker marker) {
        DigitPattern pattern = marker.number.digits();
        int width = marker.maxWidth;
        if (width == Marker.UNLIMITED && pattern != null && pattern.signs() > 1) {
            width = Math.max(pattern.signs(), marker.minWidth);
        }
        int year = Math.abs(local.getYear());
        return width >= LONGEST_YEAR ? year : year % (int) Math.pow(10, width);
    }

    private static String number(Marker marker, int number) {
        return marker.padded(marker.number.format(IntegerValue.of(number), marker.minWidth));
    }

    private String fraction(Marker marker) {
        DigitPattern pattern = Objects.requireNonNull(marker.number.digits());
        int least = Math.max(pattern.mandatory(), marker.minWidth);
        int most = pattern.signs() == 1 && !marker.hasWidth ? Marker.UNLIMITED : pattern.signs();
        if (marker.hasWidth) {
            most = Math.max(most, marker.maxWidth);
        }
        String digits = value.fraction();
        int length = Math.min(digits.length(), most);
        while (length > 0 && digits.charAt(length - 1) == '0') {
            length--;
        }
        return Marker.reverse(pattern.format(Marker.reverse(digits.substring(0, length)), least));
    }

    private String halfOfDay(Marker marker) {
        String letter = local.getHour() < 12 ? "A" : "P";
        return cased(marker, letter + (marker.maxWidth >= 4 ? ".M." : marker.maxWidth > 1 ? "m" : ""));
    }

    private String name(Marker marker, String full) {
        return marker.padded(cased(marker, full.substring(0, Math.min(full.length(), marker.maxWidth))));
    }

    private String cased(Marker marker, String name) {
        if (marker.token.equals("n")) {
            return name.toLowerCase(names.locale());
        }
        int capitals = marker.token.equals("N") ? name.length() : Math.min(name.length(), 1);
        return name.substring(0, capitals).toUpperCase(names.locale()) + name.substring(capitals);
    }
}
