package dev.sinter.runtime.value;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CastsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            'string: +12 ',        integer,       integer:12
            string:1.0,            integer,       FORG0001
            string:1e3,            decimal,       FORG0001
            string:.50,            decimal,       decimal:0.5
            string:1d,             double,        FORG0001
            string:--1,            double,        FORG0001
            string:-0,             double,        double:-0
            string:-INF,           float,         float:-INF
            string:1e7,            float,         float:1.0E7
            string:0.1,            float,         float:0.1
            string:TRUE,           boolean,       FORG0001
            string:q:a,            QName,         FONS0004
            string:a b,            NCName,        FORG0001
            string:en-,            language,      FORG0001
            date:2026-01-01Z,      dateTime,      dateTime:2026-01-01T00:00:00Z
            date:2026-01-01,       gMonth,        gMonth:--01
            date:2026-01-01,       time,          XPTY0004
            date:2026-01-01,       dateTimeStamp, FORG0001
            duration:P1Y2D,        dayTimeDuration, dayTimeDuration:P2D
            hexBinary:ff00,        base64Binary,  base64Binary:/wA=
            string:/w A=,          base64Binary,  base64Binary:/wA=
            string:/wB=,           base64Binary,  FORG0001
            string:abc,            hexBinary,     FORG0001
            integer:1,             error,         FORG0001
            double:-2.9,           integer,       integer:-2
            double:1e20,           integer,       integer:100000000000000000000
            double:NaN,            integer,       FOCA0002
            double:NaN,            boolean,       boolean:false
            double:1e6,            string,        string:1.0E6
            double:-1234.05,       string,        string:-1234.05
            integer:128,           byte,          FORG0001
            integer:255,           unsignedByte,  unsignedByte:255
            byte:1,                integer,       integer:1
            boolean:true,          decimal,       decimal:1
            anyURI:1,              integer,       XPTY0004
            QName:p:a,             string,        string:p:a
            """)
    void castsAsTheSpecificationSays(String value, String type, String expected) {
        assertThat(outcome(() -> Casts.cast(atomic(value), AtomicType.named(type), Namespaces.NONE)))
                .isEqualTo(expected);
    }

    @Test
    void aListHasAtLeastOneToken() {
        assertThat(outcome(() -> ListType.cast(atomic("string: a  b"), ListType.IDREFS)))
                .isEqualTo("IDREF:a|IDREF:b");
        assertThat(outcome(() -> ListType.cast(atomic("string: "), ListType.IDREFS)))
                .isEqualTo("FORG0001");
    }

    @Test
    void aValueOutOfRangeIsNotCastable() {
        assertThat(Casts.isCastable(atomic("string:1000000000"), AtomicType.G_YEAR, Namespaces.NONE))
                .isFalse();
        assertThat(Casts.isCastable(atomic("string:x"), AtomicType.INTEGER, Namespaces.NONE))
                .isFalse();
    }

    @Test
    void doublesReadAndPrintAsTheirDecimals() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal decimal = BigDecimal.valueOf(random.nextLong() % (long) Math.pow(10, 1 + i % 15), i % 7);
            String text = decimal.stripTrailingZeros().toPlainString();
            assertThat(Casts.toDouble(text)).isEqualTo(Double.parseDouble(text));
            assertThat(DoublePrinter.printPlain(Casts.toDouble(text))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({"2e23, 2.0E23", "1e23, 1.0E23", "4.9e-324, 4.9E-324", "2.82879384806159e17, 2.82879384806159E17"})
    void doublesPrintWithTheFewestDigits(double value, String expected) {
        assertThat(DoublePrinter.print(value)).isEqualTo(expected);
    }
}
