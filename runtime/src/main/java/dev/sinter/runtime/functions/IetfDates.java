package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.Whitespace;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of mail and HTTP (Functions and Operators 3.1, 9.9.1). */
final class IetfDates {
    private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
    private static final String ZONE = "utc?|gmt|[ecmp][sd]t";
    private static final String WEEKDAY =
            "(?:(?:mon|tue|wed|thu|fri|sat|sun|(?:mon|tues|wednes|thurs|fri|satur|sun)day),? )?";
    private static final String DAY = "(?<day>\\d\\d?)";
    private static final String MONTH = "(?<month>" + MONTHS + ")";
    private static final String YEAR = "(?<year>\\d\\d|\\d{4})";
    private static final String GAP = "(?: | ?- ?)";
    private static final String TIME = "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?"
            + "(?: ?(?:(?<zone>" + ZONE + ")|(?<sign>[-+])(?<zoneHour>\\d\\d??):?(?<zoneMinute>\\d\\d)?"
            + "(?: ?\\( ?(?:" + ZONE + ") ?\\))?))?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile(WEEKDAY + DAY + GAP + MONTH + GAP + YEAR + " " + TIME, Pattern.CASE_INSENSITIVE),
            Pattern.compile(WEEKDAY + MONTH + GAP + DAY + " " + TIME + " " + YEAR, Pattern.CASE_INSENSITIVE));

    private IetfDates() {}

    static Atomic parse(String text) {
        for (Pattern form : FORMS) {
            Matcher fields = form.matcher(Whitespace.collapse(text));
            if (fields.matches()) {
                Atomic lexical = StringValue.of(asDateTime(fields));
                if (Casts.isCastable(lexical, AtomicType.DATE_TIME, Namespaces.NONE)) {
                    return Casts.cast(lexical, AtomicType.DATE_TIME, Namespaces.NONE);
                }
            }
        }
        throw new Fault("FORG0010", "\"" + text + "\" is not a date such as \"Wed, 06 Jun 1994 07:29:35 GMT\"");
    }

    private static String asDateTime(Matcher fields) {
        String year = fields.group("year");
        int month = MONTHS.indexOf(fields.group("month").toLowerCase(Locale.ROOT)) / 4 + 1;
        return (year.length() == 2 ? "19" : "") + year + "-" + padded(Integer.toString(month)) + "-"
                + padded(fields.group("day")) + "T" + padded(fields.group("hour")) + ":" + fields.group("minute") + ":"
                + padded(fields.group("second")) + timezone(fields);
    }

    private static String timezone(Matcher fields) {
        if (fields.group("sign") != null) {
            return fields.group("sign") + padded(fields.group("zoneHour")) + ":" + padded(fields.group("zoneMinute"));
        }
        String name = Objects.requireNonNullElse(fields.group("zone"), "ut").toLowerCase(Locale.ROOT);
        int westOfEastern = "ecmp".indexOf(name.charAt(0));
        return westOfEastern < 0 ? "Z" : "-0" + (westOfEastern + (name.charAt(1) == 's' ? 5 : 4)) + ":00";
    }

    private static String padded(@Nullable String digits) {
        return digits == null ? "00" : digits.length() == 1 ? "0" + digits : digits;
    }
}
