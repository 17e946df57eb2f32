package dev.sinter;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.Namespaces;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Converts between the classes of {@code java.time} and the atomic types that say the same. Others give null. */
final class JavaTimes {
    private JavaTimes() {}

    static @Nullable Atomic atomic(Object java) {
        int none = CalendarValue.NO_TIMEZONE;
        if (java instanceof Instant instant) {
            return atomic(instant.atOffset(ZoneOffset.UTC));
        } else if (java instanceof ZonedDateTime zoned) {
            return atomic(zoned.toOffsetDateTime());
        } else if (java instanceof OffsetDateTime moment) {
            return CalendarValue.of(AtomicType.DATE_TIME, moment.toLocalDateTime(), minutes(moment.getOffset()));
        } else if (java instanceof LocalDateTime moment) {
            return CalendarValue.of(AtomicType.DATE_TIME, moment, none);
        } else if (java instanceof LocalDate date) {
            return CalendarValue.of(AtomicType.DATE, date.atStartOfDay(), none);
        } else if (java instanceof OffsetTime time) {
            return CalendarValue.of(
                    AtomicType.TIME, time.toLocalTime().atDate(LocalDate.EPOCH), minutes(time.getOffset()));
        } else if (java instanceof LocalTime time) {
            return CalendarValue.of(AtomicType.TIME, time.atDate(LocalDate.EPOCH), none);
        }
        return java instanceof Duration duration
                ? Casts.cast(
                        DurationValue.ofSeconds(BigDecimal.valueOf(duration.toSeconds())
                                .add(BigDecimal.valueOf(duration.toNanosPart(), 9))),
                        AtomicType.DAY_TIME_DURATION,
                        Namespaces.NONE)
                : null;
    }

    private static int minutes(ZoneOffset offset) {
        return offset.getTotalSeconds() / 60;
    }

    static @Nullable Object java(Atomic value) {
        if (value instanceof DurationValue duration && value.type() == AtomicType.DAY_TIME_DURATION) {
            BigDecimal nanos = duration.seconds().remainder(BigDecimal.ONE).movePointRight(9);
            return Duration.ofSeconds(duration.seconds().longValue(), nanos.longValue());
        }
        if (!(value instanceof CalendarValue moment)) {
            return null;
        }
        LocalDateTime local = moment.local();
        ZoneOffset offset = moment.hasTimezone() ? ZoneOffset.ofTotalSeconds(60 * moment.timezone()) : null;
        if (moment.type().isA(AtomicType.DATE_TIME)) {
            return offset == null ? local : local.atOffset(offset);
        } else if (moment.type() == AtomicType.TIME) {
            return offset == null ? local.toLocalTime() : local.toLocalTime().atOffset(offset);
        }
        return moment.type() == AtomicType.DATE && offset == null ? local.toLocalDate() : null;
    }
}
