package dev.sinter.runtime.exec.numbering;

import static dev.sinter.runtime.value.Values.outcome;
import static dev.sinter.runtime.value.Values.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberingTest {
    private static Numbering of(String format) {
        return Numbering.of(format, "", "", "", "", "", "");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 42, 42",
        "'', 42, 42",
        "001, 7, 007",
        "a, 27, aa",
        "A, 0, 0",
        "I, 1994, MCMXCIV",
        "i, 4000, 4000",
        "*, 3, *3*",
        "'(1) ', 3, '(3) '",
        "١, 10, ١٠",
        "①, 21, ㉑",
        "①, 51, 51",
        "Α, 18, Σ",
        "xyz, 5, 5",
        "Ww, 2000115, Two Million One Hundred and Fifteen",
        "w, 1042, one thousand and forty-two"
    })
    void aTokenChoosesTheSequence(String format, long number, String expected) {
        assertThat(of(format).format(number)).isEqualTo(expected);
    }

    @Test
    void theLastTokenAndItsSeparatorServeAllFurtherNumbers() {
        Sequence numbers = sequence("integer:5|integer:13|integer:7|integer:2");
        assertThat(of("A-001(i)").formatAll(numbers)).isEqualTo("E-013(vii(ii)");
        assertThat(of("[1]").formatAll(numbers)).isEqualTo("[5.13.7.2]");
        assertThat(Numbering.of("1", "", "", "", "", "", "0 10").formatAll(numbers))
                .isEqualTo("4.22.16.11");
    }

    @Test
    void digitsAreGroupedAndOrdinalsAreEnglish() {
        assertThat(Numbering.of("1", "", "", "", ",", "3", "").format(1234567)).isEqualTo("1,234,567");
        assertThat(Numbering.of("1", "", "", "yes", "", "", "").format(112)).isEqualTo("112th");
        assertThat(Numbering.of("W", "", "", "yes", "", "", "").format(22)).isEqualTo("TWENTY-SECOND");
    }

    @ParameterizedTest
    @CsvSource({"double:2.5|integer:4, 3.4, 3", "string:x, XTDE0980, NaN", "integer:-1, XTDE0980, -1", ", '', NaN"})
    void valuesAreRounded(String values, String strict, String compatible) {
        assertThat(outcome(() -> of("1").formatValues(sequence(values), false))).isEqualTo(strict);
        assertThat(of("1").formatValues(sequence(values), true)).isEqualTo(compatible);
    }
}
