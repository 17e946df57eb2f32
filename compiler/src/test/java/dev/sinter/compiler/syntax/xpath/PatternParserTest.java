package dev.sinter.compiler.syntax.xpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.syntax.Outline;
import dev.sinter.compiler.syntax.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            / | * | node() | @* | text()              ¦ -0.5 -0.5 -0.5 -0.5 -0.5
            a | @a | processing-instruction(a)        ¦ 0.0 0.0 0.0
            p:* | *:a                                 ¦ -0.25 -0.25
            a/b | /a | //a | a[1] | id('a')//b | $v   ¦ 0.5 0.5 0.5 0.5 0.5 0.5
            (a | (*))                                 ¦ 0.0 -0.5
            (a | b)/c                                 ¦ 0.5
            * except a                                ¦ -0.5
            element(a, xs:int) | element(*, xs:int)   ¦ 0.25 0.0
            document-node(element(a))                 ¦ 0.0
            .                                         ¦ -1.0
            .[1]                                      ¦ 1.0
            """)
    void givesEachAlternativeItsDefaultPriority(String text, String priorities) {
        assertThat(parse(text).alternatives().stream().map(branch -> Double.toString(branch.defaultPriority())))
                .containsExactly(priorities.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a |",
                "..",
                "a/.",
                ". | a",
                "a/id('b')",
                "id(a)",
                "count(a)",
                "following::a",
                "1",
                "a/(/)",
                "a, b"
            })
    void rejectsOtherExpressions(String text) {
        assertThatThrownBy(() -> parse(text)).hasMessageStartingWith("XTSE0340");
    }

    @Test
    void aLeadingDocumentTestIsOnTheSelfAxis() {
        assertThat(Outline.of(parse("document-node()/a").alternatives().get(0).expression()))
                .isEqualTo("Slash(self::document-node() child::a)");
    }

    private static Pattern parse(String text) {
        return PatternParser.parse(Snippet.of(text, XPathParserTest.SITE));
    }
}
