package dev.sinter.runtime.exec.numbering;

import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.IntegerValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerPictureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -7      | 001      | -007
            1234567 | #,##0    | 1,234,567
            1234567 | 0-00.00  | 123-45.67
            1234    | #;##0;   | 1;234
            22      | 1;o      | 22nd
            22      | w;o(-e)t | twenty-second
            12025   | 一       | 一万二千二十五
            28      | A        | AB
            5       | unknown  | 5
            5       | 0#       | FODF1310
            5       | 0,,0     | FODF1310
            5       | ,0       | FODF1310
            5       | 1a       | FODF1310
            5       | 1;x      | FODF1310
            """)
    void aPictureChoosesDigitsOrASequence(long number, String picture, String expected) {
        assertThat(outcome(() -> IntegerPicture.parse(picture).format(IntegerValue.of(number), 0)))
                .isEqualTo(expected);
    }
}
