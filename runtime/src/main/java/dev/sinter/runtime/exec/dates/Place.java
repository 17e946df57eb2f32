package dev.sinter.runtime.exec.dates;

import dev.sinter.runtime.value.CalendarValue;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The place argument: a zone of the IANA database, such as Europe/Paris. Anything else stands for the United States. */
final class Place {
    private static final List<String> AMERICAN_ZONES = List.of(
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "America/Anchorage",
            "Pacific/Honolulu");

    private final @Nullable ZoneId zone;

    Place(String name) {
        zone = name.contains("/") && ZoneId.getAvailableZoneIds().contains(name) ? ZoneId.of(name) : null;
    }

    /** The same instant by the clocks of this place. */
    CalendarValue adjust(CalendarValue value) {
        return zone == null || !value.hasTimezone() ? value : value.inTimezone(offset(zone, value));
    }

    /** Null if the value's timezone has no name here. */
    @Nullable
    String timezoneName(CalendarValue value) {
        if (zone != null) {
            return name(zone, value);
        }
        for (String american : AMERICAN_ZONES) {
            if (offset(ZoneId.of(american), value) == value.timezone()) {
                return name(ZoneId.of(american), value);
            }
        }
        return value.timezone() == 0 ? "GMT" : null;
    }

    private static int offset(ZoneId zone, CalendarValue value) {
        return zone.getRules().getOffset(instant(value)).getTotalSeconds() / 60;
    }

    private static String name(ZoneId zone, CalendarValue value) {
        boolean summer = zone.getRules().isDaylightSavings(instant(value));
        return TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.SHORT, Locale.US);
    }

    private static Instant instant(CalendarValue value) {
        return Instant.ofEpochSecond(value.epochSecond());
    }
}
