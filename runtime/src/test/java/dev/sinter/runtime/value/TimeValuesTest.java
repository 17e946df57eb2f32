package dev.sinter.runtime.value;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeValuesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            dateTime:1999-12-31T24:00:00-00:00,     dateTime:2000-01-01T00:00:00Z
            dateTime:-0001-01-01T01:02:03.4500,     dateTime:-0001-01-01T01:02:03.45
            time:24:00:00.1,                        FORG0001
            time:00:00:00.1234567899+14:00,         time:00:00:00.123456789+14:00
            time:00:00:00+14:01,                    FORG0001
            date:0000-02-29,                        date:0000-02-29
            date:1900-02-29,                        FORG0001
            date:02026-01-01,                       FORG0001
            date:1000000000-01-01,                  FODT0001
            dateTimeStamp:2026-01-01T00:00:00,      FORG0001
            gMonthDay:--02-29,                      gMonthDay:--02-29
            gDay:---31-05:00,                       gDay:---31-05:00
            gMonth:--13,                            FORG0001
            gYear:2026-05:00,                       gYear:2026-05:00
            duration:-P13MT90061.50S,               duration:-P1Y1M1DT1H1M1.5S
            duration:P1DT,                          FORG0001
            dayTimeDuration:P1M,                    FORG0001
            yearMonthDuration:-P0Y,                 yearMonthDuration:P0M
            yearMonthDuration:P768614336404564651Y, FODT0002
            """)
    void lexicalFormsAreCheckedAndMadeCanonical(String text, String expected) {
        assertThat(outcome(() -> atomic(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            date:2024-01-31,              PLUS,  yearMonthDuration:P1M, date:2024-02-29
            date:2024-03-01Z,             MINUS, dayTimeDuration:PT1S,  date:2024-02-29Z
            dayTimeDuration:P9DT2H,       PLUS,  time:23:00:00,         time:01:00:00
            dateTime:2026-01-01T00:00:00, MINUS, dayTimeDuration:PT0.5S, dateTime:2025-12-31T23:59:59.5
            date:2026-01-02+01:00,        MINUS, date:2026-01-01,       dayTimeDuration:PT23H
            date:999999999-12-31,         PLUS,  dayTimeDuration:P1D,   FODT0001
            date:2026-01-01,              PLUS,  duration:P1D,          XPTY0004
            time:12:00:00,                PLUS,  yearMonthDuration:P1M, XPTY0004
            yearMonthDuration:P1M,        TIMES, decimal:-1.5,          yearMonthDuration:-P1M
            untypedAtomic:0.1,            TIMES, dayTimeDuration:P1D,   dayTimeDuration:PT2H24M
            dayTimeDuration:P1D,          DIV,   dayTimeDuration:PT16H, decimal:1.5
            dayTimeDuration:P1D,          DIV,   integer:0,             FODT0002
            dayTimeDuration:P1D,          TIMES, double:NaN,            FOCA0005
            """)
    void arithmeticFollowsTheCalendar(String left, Operator operator, String right, String expected) {
        assertThat(outcome(() -> Arithmetic.apply(operator, atomic(left), atomic(right))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            time:12:00:00,                      time:13:00:00+01:00
            dateTimeStamp:2026-01-01T00:00:00Z, dateTime:2025-12-31T19:00:00-05:00
            gDay:---12+12:00,                   gDay:---11-12:00
            yearMonthDuration:P0M,              dayTimeDuration:PT0S
            duration:P12M,                      yearMonthDuration:P1Y
            hexBinary:0a,                       hexBinary:0A
            """)
    void equalValuesShareTheirHash(String left, String right) {
        assertThat(Comparisons.value(Relation.EQ, atomic(left), atomic(right))).isTrue();
        assertThat(atomic(left).valueHash()).isEqualTo(atomic(right).valueHash());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            date:-0002-01-01,      date:-0001-01-01,             true
            dayTimeDuration:P2D,   dayTimeDuration:PT47H,        false
            hexBinary:7F,          hexBinary:80,                 true
            duration:P1D,          duration:P2D,                 XPTY0004
            yearMonthDuration:P1M, dayTimeDuration:P1D,          XPTY0004
            gYear:2025,            gYear:2026,                   XPTY0004
            date:2026-01-01,       dateTime:2026-01-02T00:00:00, XPTY0004
            """)
    void onlySomeTypesHaveAnOrder(String left, String right, String expected) {
        assertThat(outcome(() -> Comparisons.value(Relation.LT, atomic(left), atomic(right))))
                .isEqualTo(expected);
    }
}
