package dev.sinter.runtime.functions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringFunctionsTest {
    @ParameterizedTest
    @CsvSource({
        "12345, 1.5, 2.6, 234",
        "12345, 0, 3, 12",
        "12345, 5, -3, ''",
        "12345, -3, 5, 1",
        "12345, NaN, 3, ''",
        "12345, -42, Infinity, 12345",
        "12345, -Infinity, Infinity, ''",
        "12345, 5, 1, 5",
        "12345, 6, 1, ''",
        "a𝍠b𝍠c, 2, 1, 𝍠",
        "a𝍠b𝍠c, 3, 2, b𝍠",
        "a𝍠b𝍠c, 5, 1, c",
        "a𝍠b𝍠c, 6, 1, ''"
    })
    void substringRoundsAndCountsCodePoints(String text, double start, double length, String expected) {
        assertThat(StringFunctions.substring(text, start, length)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "--aaa--, abc-, ABC, AAA",
        "abcdabc, aba, XYZ, XYcdXYc",
        "a𝍠b, 𝍠a, x𝍡, 𝍡xb",
        "a𝍠𝍡, a, b, b𝍠𝍡",
        "αβγ, γαα, 1, β1",
        "same, xyz, '', same"
    })
    void translationMapsTheFirstOccurrenceAndDropsTheRest(String text, String from, String to, String expected) {
        assertThat(StringFunctions.translate(text, from, to)).isEqualTo(expected);
        assertThat(Translation.of(from, to).apply(text)).isEqualTo(expected);
    }

    @Test
    void onlyXmlWhitespaceIsNormalized() {
        assertThat(StringFunctions.normalizeSpace("\n a\tb  c\u00A0 \r\n d ")).isEqualTo("a b c\u00A0 d");
        assertThat(StringFunctions.normalizeSpace(" \t")).isEmpty();
    }

    @Test
    void theEmptyStringIsFoundAtTheStart() {
        assertThat(SubstringFunctions.substringBefore("abc", "")).isEmpty();
        assertThat(SubstringFunctions.substringAfter("abc", "")).isEqualTo("abc");
        assertThat(SubstringFunctions.substringAfter("abc", "x")).isEmpty();
    }

    @Test
    void eachUriFunctionEscapesItsOwnCharacters() {
        assertThat(UriFunctions.encodeForUri("a/b é~")).isEqualTo("a%2Fb%20%C3%A9~");
        assertThat(UriFunctions.iriToUri("a/b é~")).isEqualTo("a/b%20%C3%A9~");
        assertThat(UriFunctions.escapeHtmlUri("a/b é~")).isEqualTo("a/b %C3%A9~");
    }
}
