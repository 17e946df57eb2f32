package dev.sinter.runtime.exslt;

import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.value.Sequence;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/** The arithmetic of EXSLT's dates and times. What is not valid gives the empty string or NaN. */
public final class ExsltDurations {
    private static final double MOST_SECONDS = 86_400.0 * Long.MAX_VALUE;

    private ExsltDurations() {}

    @Function("date:add($date as xs:string?, $duration as xs:string?) as xs:string")
    public static String add(String date, String duration) {
        Moment moment = Moment.parse(date, Moment.YEAR);
        Span span = Span.parse(duration);
        return moment == null || span == null ? "" : Objects.toString(moment.plus(span), "");
    }

    @Function("date:add-duration($first as xs:string?, $second as xs:string?) as xs:string")
    public static String addDuration(String first, String second) {
        Span one = Span.parse(first);
        Span other = Span.parse(second);
        return one == null || other == null ? "" : Objects.toString(one.plus(other), "");
    }

    @Function("date:sum($durations as item()*) as xs:string")
    public static String sum(Sequence durations) {
        String sum = durations.size() == 0 ? "" : "P0D";
        for (int i = 0; i < durations.size(); i++) {
            sum = addDuration(sum, durations.get(i).string());
        }
        return sum;
    }

    /** Both are first cut to the parts that they share. */
    @Function("date:difference($start as xs:string?, $end as xs:string?) as xs:string")
    public static String difference(String start, String end) {
        Moment from = Moment.parse(start, Moment.YEAR);
        Moment to = Moment.parse(end, Moment.YEAR);
        if (from == null || to == null) {
            return "";
        }
        int shared = from.parts() & to.parts();
        Span span = (shared & Moment.DAY) == 0
                ? new Span(to.only(shared).months() - from.only(shared).months(), BigDecimal.ZERO)
                : new Span(
                        0, to.only(shared).seconds().subtract(from.only(shared).seconds()));
        return span.toString();
    }

    @Function("date:duration($seconds as xs:double := date:seconds()) as xs:string")
    public static String duration(double seconds) {
        return Math.abs(seconds) < MOST_SECONDS
                ? new Span(0, BigDecimal.valueOf(seconds).setScale(9, RoundingMode.HALF_EVEN)).toString()
                : "";
    }

    @Function("date:seconds($time as xs:string? := date:date-time()) as xs:double")
    public static double seconds(String time) {
        Moment moment = Moment.parse(time, Moment.YEAR);
        if (moment != null) {
            return moment.seconds().doubleValue();
        }
        Span span = Span.parse(time);
        return span == null || span.months() != 0 ? Double.NaN : span.seconds().doubleValue();
    }
}
