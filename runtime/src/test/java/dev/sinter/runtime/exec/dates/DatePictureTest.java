package dev.sinter.runtime.exec.dates;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.CalendarValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatePictureTest {
    private static final String MOMENT = "dateTime:2021-01-03T15:04:05.678-05:00";

    private static String format(String value, String picture, String language, String place) {
        return outcome(() -> DatePicture.of(picture).format((CalendarValue) atomic(value), language, false, place));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [Y0001]-[M01]-[D01]           | 2021-01-03
            [FNn], [D1o] [MNn,*-3] [Y01]  | Sunday, 3rd Jan 21
            [[[YI]]] [DWwo] [d] [W] [F1]  | [MMXXI] Third 3 53 7
            [h]:[m]:[s] [P] [PN,*-2]      | 3:04:05 p.m. PM
            [f] [f01] [f00001] [f,1-1]    | 678 67 67800 6
            [Z] [Z0] [Z0000] [z] [ZZ] [ZN] | -05:00 -5 -0500 GMT-05:00 R EST
            [Y9,999,*]                    | 2,021
            [Y                            | FOFD1340
            Y]                            | FOFD1340
            [Q]                           | FOFD1340
            [Y,3-2]                       | FOFD1340
            """)
    void markersWriteComponents(String picture, String expected) {
        assertThat(format(MOMENT, picture, "", "")).isEqualTo(expected);
    }

    @Test
    void aDateHasNoHour() {
        assertThat(format("date:2021-01-03", "[H]", "", "")).isEqualTo("FOFD1350");
    }

    @Test
    void aPlaceMovesTheClock() {
        assertThat(format(MOMENT, "[H]:[m] [ZN]", "", "Europe/Paris")).isEqualTo("21:04 CET");
    }

    @Test
    void aFallbackToEnglishSaysSo() {
        assertThat(format(MOMENT, "[FNn] [MNn]", "de", "")).isEqualTo("Sonntag Januar");
        assertThat(format(MOMENT, "[Dw] [MNn]", "de", "")).isEqualTo("[Language: en]three January");
        assertThat(format(MOMENT, "[MNn]", "xib", "")).isEqualTo("[Language: en]January");
    }
}
