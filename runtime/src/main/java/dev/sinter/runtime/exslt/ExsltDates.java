package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.Item;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Locale;

/** The parts of EXSLT's dates and times. What is not valid, or lacks the part, gives the empty string or NaN. */
public final class ExsltDates {
    private static final String OF_DATE = "($date as xs:string? := date:date-time()) as ";

    private ExsltDates() {}

    @Function("date:date-time() as xs:string")
    public static String dateTime(Run run) {
        LocalDateTime now = run.now();
        ZoneOffset zone = ZoneOffset.ofTotalSeconds(60 * CalendarValue.IMPLICIT_TIMEZONE);
        return new Moment(
                        Moment.DATE | Moment.TIME,
                        now.withSecond(0).withNano(0),
                        BigDecimal.valueOf(now.getSecond()),
                        zone)
                .toString();
    }

    @Function("date:date" + OF_DATE + "xs:string")
    public static String date(String date) {
        Moment moment = Moment.parse(date, Moment.DATE);
        return moment == null ? "" : moment.only(Moment.DATE).toString();
    }

    @Function("date:time" + OF_DATE + "xs:string")
    public static String time(String date) {
        Moment moment = Moment.parse(date, Moment.TIME);
        return moment == null ? "" : moment.only(Moment.TIME).toString();
    }

    @Function("date:year" + OF_DATE + "xs:double")
    public static double year(String date) {
        Moment moment = Moment.parse(date, Moment.YEAR);
        return moment == null ? Double.NaN : moment.year();
    }

    @Function("date:leap-year" + OF_DATE + "xs:anyAtomicType")
    public static Item leapYear(String date) {
        Moment moment = Moment.parse(date, Moment.YEAR);
        return moment == null
                ? DoubleValue.of(Double.NaN)
                : BooleanValue.of(moment.minute().toLocalDate().isLeapYear());
    }

    @Function("date:month-in-year" + OF_DATE + "xs:double")
    public static double monthInYear(String date) {
        return field(date, Moment.MONTH, ChronoField.MONTH_OF_YEAR);
    }

    @Function("date:week-in-year" + OF_DATE + "xs:double")
    public static double weekInYear(String date) {
        return field(date, Moment.DATE, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    }

    @Function("date:week-in-month" + OF_DATE + "xs:double")
    public static double weekInMonth(String date) {
        return field(date, Moment.DATE, WeekFields.of(DayOfWeek.MONDAY, 1).weekOfMonth());
    }

    @Function("date:day-in-year" + OF_DATE + "xs:double")
    public static double dayInYear(String date) {
        return field(date, Moment.DATE, ChronoField.DAY_OF_YEAR);
    }

    @Function("date:day-in-month" + OF_DATE + "xs:double")
    public static double dayInMonth(String date) {
        return field(date, Moment.DAY, ChronoField.DAY_OF_MONTH);
    }

    @Function("date:day-of-week-in-month" + OF_DATE + "xs:double")
    public static double dayOfWeekInMonth(String date) {
        return field(date, Moment.DATE, ChronoField.ALIGNED_WEEK_OF_MONTH);
    }

    @Function("date:day-in-week" + OF_DATE + "xs:double")
    public static double dayInWeek(String date) {
        return field(date, Moment.DATE, WeekFields.SUNDAY_START.dayOfWeek());
    }

    @Function("date:hour-in-day" + OF_DATE + "xs:double")
    public static double hourInDay(String date) {
        return field(date, Moment.TIME, ChronoField.HOUR_OF_DAY);
    }

    @Function("date:minute-in-hour" + OF_DATE + "xs:double")
    public static double minuteInHour(String date) {
        return field(date, Moment.TIME, ChronoField.MINUTE_OF_HOUR);
    }

    @Function("date:second-in-minute" + OF_DATE + "xs:double")
    public static double secondInMinute(String date) {
        Moment moment = Moment.parse(date, Moment.TIME);
        return moment == null ? Double.NaN : moment.second().doubleValue();
    }

    @Function("date:month-name" + OF_DATE + "xs:string")
    public static String monthName(String date) {
        Moment moment = Moment.parse(date, Moment.MONTH);
        return moment == null ? "" : english(moment.minute().getMonth().name());
    }

    @Function("date:month-abbreviation" + OF_DATE + "xs:string")
    public static String monthAbbreviation(String date) {
        return abbreviated(monthName(date));
    }

    @Function("date:day-name" + OF_DATE + "xs:string")
    public static String dayName(String date) {
        Moment moment = Moment.parse(date, Moment.DATE);
        return moment == null ? "" : english(moment.minute().getDayOfWeek().name());
    }

    @Function("date:day-abbreviation" + OF_DATE + "xs:string")
    public static String dayAbbreviation(String date) {
        return abbreviated(dayName(date));
    }

    private static double field(String date, int needed, TemporalField field) {
        Moment moment = Moment.parse(date, needed);
        return moment == null ? Double.NaN : moment.minute().get(field);
    }

    private static String english(String constant) {
        return constant.charAt(0) + constant.substring(1).toLowerCase(Locale.ROOT);
    }

    private static String abbreviated(String name) {
        return name.isEmpty() ? "" : name.substring(0, 3);
    }
}
