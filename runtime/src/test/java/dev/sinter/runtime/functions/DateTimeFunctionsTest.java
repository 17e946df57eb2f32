package dev.sinter.runtime.functions;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.StringValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateTimeFunctionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wed, 6 Jun 94 07:29:35 GMT      | dateTime:1994-06-06T07:29:35Z
            sunday nov-6 8:49 PDT 2016      | dateTime:2016-11-06T08:49:00-07:00
            1 Jan 2026 00:00:01.5+530 (EST) | dateTime:2026-01-01T00:00:01.5+05:30
            31 Feb 2026 00:00               | FORG0010
            2026-01-01                      | FORG0010
            """)
    void datesOfMailAreRead(String text, String expected) {
        assertThat(outcome(() -> DateTimeFunctions.parseIetfDate(StringValue.of(text))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2026-03-01Z, -PT10H,  date:2026-02-28-10:00
            2026-03-01,  -PT10H,  date:2026-03-01-10:00
            2026-03-01Z, ,        date:2026-03-01
            2026-03-01Z, PT15H,   FODT0003
            2026-03-01Z, PT60.5S, FODT0003
            """)
    void onlyAValueWithATimezoneMovesToAnother(String date, String timezone, String expected) {
        DurationValue offset = timezone == null ? null : (DurationValue) atomic("dayTimeDuration:" + timezone);
        assertThat(outcome(() -> DateTimeFunctions.adjustDate((CalendarValue) atomic("date:" + date), offset)))
                .isEqualTo(expected);
    }
}
