package dev.sinter.runtime.functions;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.DecimalValue;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberPictureTest {
    private static String format(String value, String picture, boolean lenient) {
        return outcome(() ->
                NumberPicture.parse(picture, DecimalSymbols.standard(), lenient).formatItem(atomic(value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            double:12345.6      | #,###.00      | 12,345.60    | 12,345.60
            double:1234567      | #,##,###      | 12,34,567    | 1,234,567
            double:0.14         | 01%           | 14%          | 141%
            double:-6           | 0.0;(0)       | (6)          | (6.0)
            double:-6           | 0;0           | 6            | -6
            double:-6           | 000           | -006         | -006
            double:-6           | 0;(0)         | (6)          | (6)
            double:-INF         | $0            | -$Infinity   | -$Infinity
            double:NaN          | $0            | NaN          | NaN
            double:2.675        | 0.00          | 2.68         | 2.68
            double:0.125        | 0.00          | 0.12         | 0.12
            double:0.004        | 0.00          | 0.00         | 0.00
            double:0.5          | #.##          | .5           | 0.5
            double:0.23         | "#"           | 0            | 0
            double:7            | 0.            | 7            | 7.
            double:1e20         | 0             | 100000000000000000000 | 100000000000000000000
            decimal:1234.5678   | 00.000e0      | 12.346e2     | 12.346e2
            decimal:0.234       | 0.0e00        | 2.3e-01      | 2.3e-01
            decimal:0.12345     | 0.00,0##      | 0.12,345     | 0.12,345
            float:0.1           | 0.##########  | 0.1          | 0.1
            integer:1500        | 0.0E0         | FODF1310     | 1.5E3
            integer:5           | '#'0          | FODF1310     | #5
            integer:5           | 0#            | FODF1310     | 5
            integer:5           | 0.0.0         | FODF1310     | FODF1310
            integer:5           | 0;0;0         | FODF1310     | FODF1310
            """)
    void formatsStrictlyOrLeniently(String value, String picture, String strict, String lenient) {
        assertThat(format(value, picture, false)).isEqualTo(strict);
        assertThat(format(value, picture, true)).isEqualTo(lenient);
    }

    @Test
    void symbolsServeThePictureAndTheResult() {
        DecimalSymbols symbols = DecimalSymbols.standard()
                .with("decimal-separator", ",")
                .with("grouping-separator", ".")
                .with("zero-digit", "٠");
        assertThat(NumberPicture.parse("#.##٠,٠٠", symbols, false).format(1234.5))
                .isEqualTo("١.٢٣٤,٥٠");
    }

    @Test
    void aDoubleRoundsAsTheDecimalThatItPrintsAs() {
        NumberPicture picture = NumberPicture.parse("#,##0.0#", DecimalSymbols.standard(), false);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() % (long) Math.pow(10, 1 + i % 15), 3);
            assertThat(picture.format(value.doubleValue())).isEqualTo(picture.formatItem(DecimalValue.of(value)));
        }
    }
}
