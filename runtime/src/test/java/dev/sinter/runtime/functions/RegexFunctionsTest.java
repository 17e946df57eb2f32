package dev.sinter.runtime.functions;

import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexFunctionsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            e,       [a-z-[aeiou]], '', false
            B,       [^a-z-[A]],    '', true
            é٣,      ^\\w\\d$,      '', true
            _,       \\w,           '', false
            a&b,     a[&&]b,        '', true
            ab,      a b,           x,  true
            a,       \\p{Lu},       i,  false
            α,       \\p{IsGreek},  '', true
            abab,    ^(ab)\\1$,     '', true
            b,       ^(a)?b\\1$,    '', true
            ab,      ^(a)?b\\1$,    '', false
            aba,     ^(a)?b\\1$,    '', true
            \u212A,  [A-Z],         i,  true
            \u212A,  [A-Z],         '', false
            \u212A,  [^A-Z],        i,  false
            a.,      '.',           q,  true
            a,       (?=a),         '', FORX0002
            a,       a*+,           '', FORX0002
            a,       \\b,           '', FORX0002
            a,       (a\\1),        '', FORX0002
            a,       a,             g,  FORX0001
            """)
    void theSyntaxIsXPathsAndNotJavas(String text, String pattern, String flags, String expected) {
        assertThat(outcome(() -> RegexFunctions.matches(text, pattern, flags))).isEqualTo(expected);
    }

    /** In brackets, the same expression goes to the matcher. */
    @ParameterizedTest
    @ValueSource(strings = {" ", "a", "aa", "\\.", "\\s+", "a\\|", "\\\\", "\\s", "a.", "-"})
    void aPlainPatternDoesWhatTheMatcherWould(String pattern) {
        for (String text : List.of("", " ", "aaa", " a \t\nb.a|c\\-a ")) {
            String grouped = "(" + pattern + ")";
            assertThat(RegexFunctions.matches(text, pattern, "")).isEqualTo(RegexFunctions.matches(text, grouped, ""));
            assertThat(RegexFunctions.replace(text, pattern, "_", ""))
                    .isEqualTo(RegexFunctions.replace(text, grouped, "_", ""));
            assertThat(StringFunctions.stringJoin(RegexFunctions.tokenize(text, pattern, ""), "/"))
                    .isEqualTo(StringFunctions.stringJoin(RegexFunctions.tokenize(text, grouped, ""), "/"));
        }
    }

    @Test
    void aDollarMatchesBeforeALineEndOnlyInMultilineMode() {
        assertThat(RegexFunctions.matches("a\n", "a$", "")).isFalse();
        assertThat(RegexFunctions.matches("a\n", "a$", "m")).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"(b), [$1$2], a[b]c", "(b), $12, ab2c", "b, \\$, a$c", "b, $, FORX0004", "b?, x, FORX0003"})
    void replacementsReferToGroups(String pattern, String replacement, String expected) {
        assertThat(outcome(() -> RegexFunctions.replace("abc", pattern, replacement, "")))
                .isEqualTo(expected);
    }

    @Test
    void tokensAtTheEndsMayBeEmpty() {
        assertThat(outcome(() -> RegexFunctions.tokenize(",a,", ",", ""))).isEqualTo("string:|string:a|string:");
    }
}
