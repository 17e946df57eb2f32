package dev.sinter.runtime.functions;

import static dev.sinter.runtime.value.Values.atomic;
import static dev.sinter.runtime.value.Values.outcome;
import static dev.sinter.runtime.value.Values.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceFunctionsTest {
    private static final StaticContext CONTEXT =
            new StaticContext(Namespaces.NONE, "", Collation.CODEPOINT_URI, null, "");
    private static final Sequence ABC = sequence("string:a|string:b|string:c");

    @ParameterizedTest
    @CsvSource({
        "double:2.5, double:3",
        "double:-2.5, double:-2",
        "double:-0.5, double:-0",
        "double:0.49999999999999994, double:0",
        "double:NaN, double:NaN",
        "decimal:-2.5, decimal:-2",
        "decimal:0.05, decimal:0",
        "float:-0.2, float:-0",
        "byte:3, integer:3"
    })
    void roundTakesHalvesUpAndKeepsTheType(String value, String expected) {
        assertThat(outcome(() -> NumericFunctions.round((Numeric) atomic(value))))
                .isEqualTo(expected);
    }

    @Test
    void roundingTakesAnyPrecision() {
        assertThat(outcome(() -> NumericFunctions.roundHalfToEven(IntegerValue.of(250), -2)))
                .isEqualTo("integer:200");
        assertThat(outcome(() -> NumericFunctions.round(IntegerValue.of(950), Long.MIN_VALUE)))
                .isEqualTo("integer:0");
        assertThat(outcome(() -> NumericFunctions.ceiling((Numeric) atomic("decimal:0.001"))))
                .isEqualTo("decimal:1");
    }

    @ParameterizedTest
    @CsvSource({
        ", integer:0, ''", "integer:1|decimal:2.5, decimal:3.5, decimal:2.5",
                "integer:3|untypedAtomic:1, double:4, double:3",
        "float:NaN|double:1, double:NaN, double:NaN", "anyURI:b|string:a, FORG0006, string:b",
                "integer:1|string:a, FORG0006, FORG0006"
    })
    void aggregatesPromote(String values, String sum, String max) {
        assertThat(outcome(() -> AggregateFunctions.sum(sequence(values)))).isEqualTo(sum);
        assertThat(outcome(() -> AggregateFunctions.max(CONTEXT, sequence(values))))
                .isEqualTo(max);
    }

    @Test
    void positionsOutOfRangeAreNoError() {
        assertThat(outcome(() -> SequenceFunctions.subsequence(ABC, 0, 3))).isEqualTo("string:a|string:b");
        assertThat(outcome(() -> SequenceFunctions.subsequence(ABC, 1e30))).isEmpty();
        assertThat(outcome(() -> SequenceFunctions.tail(SequenceFunctions.tail(ABC))))
                .isEqualTo("string:c");
        assertThat(outcome(() -> SequenceFunctions.remove(ABC, 2))).isEqualTo("string:a|string:c");
        assertThat(outcome(() -> SequenceFunctions.insertBefore(atomic("string:a"), 9, atomic("string:z"))))
                .isEqualTo("string:a|string:z");
    }

    @Test
    void distinctValuesAreUnequalAcrossTypes() {
        Sequence values =
                sequence("integer:1|double:1|string:1|untypedAtomic:1|double:NaN|float:NaN|double:-0|integer:0");
        assertThat(outcome(() -> EqualityFunctions.distinctValues(CONTEXT, values)))
                .isEqualTo("integer:1|string:1|double:NaN|double:-0");
        assertThat(outcome(() -> EqualityFunctions.indexOf(CONTEXT, values, atomic("decimal:1"))))
                .isEqualTo("integer:1|integer:2");
    }
}
