package dev.sinter.runtime.value;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static dev.sinter.runtime.value.Values.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            integer:9223372036854775807,  PLUS,  integer:1,          integer:9223372036854775808
            integer:-9223372036854775808, MINUS, integer:1,          integer:-9223372036854775809
            integer:-9223372036854775808, IDIV,  integer:-1,         integer:9223372036854775808
            integer:4294967296,           TIMES, integer:4294967296, integer:18446744073709551616
            integer:-3,                   TIMES, integer:4,          integer:-12
            integer:1,                    DIV,   integer:3,          decimal:0.333333333333333333
            integer:1,                    DIV,   integer:30,         decimal:0.033333333333333333
            decimal:0.10,                 DIV,   integer:3,          decimal:0.0333333333333333333
            integer:1,                    DIV,   decimal:400000000000000000000, decimal:0.0000000000000000000025
            integer:100,                  DIV,   integer:1,          decimal:100
            integer:1,                    DIV,   integer:0,          FOAR0001
            integer:-7,                   MOD,   integer:2,          integer:-1
            decimal:4.5,                  MOD,   decimal:1.2,        decimal:0.9
            decimal:-3.5,                 IDIV,  integer:3,          integer:-1
            double:1,                     DIV,   integer:0,          double:INF
            double:1,                     IDIV,  integer:0,          FOAR0001
            double:INF,                   IDIV,  integer:1,          FOAR0002
            double:-4,                    MOD,   double:2,           double:-0
            double:5.5,                   MOD,   double:-2,          double:1.5
            float:0.1,                    PLUS,  decimal:0.2,        float:0.3
            untypedAtomic:2,              TIMES, integer:3,          double:6
            untypedAtomic:x,              TIMES, integer:3,          FORG0001
            string:2,                     TIMES, integer:3,          XPTY0004
            """)
    void arithmeticPromotesAndNeverWraps(String left, Operator operator, String right, String expected) {
        assertThat(outcome(() -> Arithmetic.apply(operator, atomic(left), atomic(right))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({", double:NaN", "string:2|string:3, double:2", "boolean:true, double:1", "anyURI:1, anyURI:1"})
    void aCompatibleOperandIsItsFirstItemAsANumber(String operand, String expected) {
        assertThat(outcome(() -> Arithmetic.compatibleOperand(sequence(operand))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            untypedAtomic:10,         LT, untypedAtomic:9,          true,     false
            untypedAtomic:1.0,        EQ, integer:1,                true,     true
            untypedAtomic:x,          EQ, integer:1,                FORG0001, false
            string:1,                 EQ, integer:1,                XPTY0004, true
            ,                         EQ, boolean:false,            false,    true
            untypedAtomic:0,          EQ, boolean:true,             false,    true
            double:NaN,               NE, double:NaN,               true,     true
            integer:1|integer:2,      NE, integer:1,                true,     true
            integer:3,                LT, integer:1|integer:4,      true,     true
            double:NaN|integer:5,     GT, integer:9|integer:4,      true,     true
            integer:5|integer:6,      LE, integer:1|integer:4,      false,    false
            integer:9007199254740993, EQ, integer:9007199254740992, false,    true
            string:\uFFFD,            LT, string:\uD800\uDC00,      true,     false
            QName:p:a,                LT, QName:p:a,                XPTY0004, false
            """)
    void generalComparisonsDependOnTheMode(
            String left, Relation relation, String right, String general, String compatible) {
        assertThat(outcome(() -> Comparisons.general(relation, sequence(left), sequence(right))))
                .isEqualTo(general);
        assertThat(outcome(() -> Comparisons.compatible(relation, sequence(left), sequence(right))))
                .isEqualTo(compatible);
    }

    @Test
    void longSequencesMeetInStringsAndInNumbers() {
        String five = "untypedAtomic:1|untypedAtomic:2|untypedAtomic:3|untypedAtomic:4|untypedAtomic:5";
        String others = "string:a|string:b|string:c|string:d|string:5.0|";
        assertThat(Comparisons.general(Relation.EQ, sequence(others + "string:6"), sequence(five)))
                .isFalse();
        assertThat(Comparisons.general(Relation.EQ, sequence(others + "string:5"), sequence(five)))
                .isTrue();
        assertThat(Comparisons.general(Relation.EQ, sequence(others + "double:5"), sequence(five)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "untypedAtomic:2, integer:3, integer:2|integer:3",
        "integer:3, integer:2, ''",
        "double:1, integer:2, XPTY0004",
        "integer:0, integer:9999999999, XPDY0130",
        "integer:9223372036854775807, integer:9223372036854775808, integer:9223372036854775807|integer:9223372036854775808"
    })
    void rangesHoldIntegers(String from, String to, String expected) {
        assertThat(outcome(() -> IntegerRange.of(atomic(from), atomic(to)))).isEqualTo(expected);
    }
}
