package dev.sinter.runtime.exslt;

import dev.sinter.runtime.value.XmlChars;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A duration. Its months and its seconds never have opposite signs. */
record Span(long months, BigDecimal seconds) {
    private static final Pattern FORM = Pattern.compile("(-?)P(?=.)(?:(\\d{1,15})Y)?(?:(\\d{1,15})M)?(?:(\\d+)D)?"
            + "(?:T(?=.)(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+\\.?\\d*|\\.\\d+)S)?)?");

    /** Null if the text is not valid. */
    static @Nullable Span parse(String text) {
        Matcher form = FORM.matcher(XmlChars.trim(text));
        if (!form.matches()) {
            return null;
        }
        int sign = form.group(1).isEmpty() ? 1 : -1;
        return new Span(
                part(form, 2, 12 * sign).add(part(form, 3, sign)).longValue(),
                part(form, 4, 86_400 * sign)
                        .add(part(form, 5, 3600 * sign))
                        .add(part(form, 6, 60 * sign))
                        .add(part(form, 7, sign)));
    }

    private static BigDecimal part(Matcher form, int group, int unit) {
        return form.group(group) == null
                ? BigDecimal.ZERO
                : new BigDecimal(form.group(group)).multiply(BigDecimal.valueOf(unit));
    }

    /** Null if the sum has months one way and seconds the other, which no duration can express. */
    @Nullable
    Span plus(Span other) {
        Span sum = new Span(months + other.months, seconds.add(other.seconds));
        return Long.signum(sum.months) * sum.seconds.signum() < 0 ? null : sum;
    }

    @Override
    public String toString() {
        if (months == 0 && seconds.signum() == 0) {
            return "P0D";
        }
        BigDecimal[] days = seconds.abs().divideAndRemainder(BigDecimal.valueOf(86_400));
        int minutes = days[1].intValue() / 60;
        String time = written(minutes / 60, 'H')
                + written(minutes % 60, 'M')
                + written(days[1].remainder(BigDecimal.valueOf(60)), 'S');
        return (months < 0 || seconds.signum() < 0 ? "-P" : "P")
                + written(Math.abs(months) / 12, 'Y')
                + written(Math.abs(months) % 12, 'M')
                + written(days[0], 'D')
                + (time.isEmpty() ? "" : "T" + time);
    }

    private static String written(long amount, char unit) {
        return written(BigDecimal.valueOf(amount), unit);
    }

    private static String written(BigDecimal amount, char unit) {
        return amount.signum() == 0 ? "" : amount.stripTrailingZeros().toPlainString() + unit;
    }
}
