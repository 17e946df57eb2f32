package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.core.CorePrinter;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.optimize.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rewrites make of common constructs. That they keep the meaning, every other test here checks. */
class OptimizerTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a/b          ; (string-of (for $item.2 (child::element(a) $item) (child::element(b) $item.2)))
            .//a         ; (string-of (descendant::element(a) $item))
            count(.//a)  ; (string-of (count (descendant::element(a) $item)))
            count(a) > 0 ; (string-of (exists (child::element(a) $item)))
            a|b          ; (string-of (child::element(a)|element(b) $item))
            a[1]         ; (string-of (child::element(a) $item))
            . = 'x'      ; (string-of (eq (string-of $item) "x"))
            . > 1        ; (string-of (gt (number-of $item) 1))
            """)
    void anExpressionLosesWhatItDoesNotNeed(String expression, String core) {
        assertThat(core(
                        "<xsl:template match='r'><xsl:value-of select=\"" + expression + "\"/></xsl:template>",
                        "rule_r"))
                .isEqualTo("(text " + core + ")");
    }

    @Test
    void aTreeThatIsOnlyReadAsTextIsAString() {
        assertThat(core("""
                <xsl:template match="r"><xsl:call-template name="t"><xsl:with-param name="p">(<xsl:value-of select="."/></xsl:with-param></xsl:call-template></xsl:template>
                <xsl:template name="t"><xsl:param name="p"/><xsl:value-of select="$p"/></xsl:template>
                """, "rule_r")).isEqualTo("(invoke template_t (join \"(\" (string-of $item)))");
    }

    @Test
    void aCounterThatStartsAsAnIntegerIsAnUnboxedDouble() {
        Unit unit = Runs.optimize("1.0", """
                <xsl:template match="r"><xsl:call-template name="t"><xsl:with-param name="n" select="count(*)"/></xsl:call-template></xsl:template>
                <xsl:template name="t"><xsl:param name="n"/>
                  <xsl:if test="$n > 0"><xsl:call-template name="t"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template></xsl:if>
                </xsl:template>
                """);
        assertThat(unit.procedure("template_t").parameters())
                .map(Signatures.of(unit)::parameter)
                .containsExactly(Type.DOUBLE);
    }

    @Test
    void theSameStylesheetGivesTheSameBytes() {
        String declarations =
                "<xsl:key name='k' match='a|b' use='@*'/><xsl:template match='a[1]' name='t'><e f=\"{key('k', .)}\"/></xsl:template>";
        assertThat(Runs.classes(Runs.optimize("1.0", declarations)))
                .usingRecursiveComparison()
                .isEqualTo(Runs.classes(Runs.optimize("1.0", declarations)));
    }

    private static String core(String declarations, String procedure) {
        String text = CorePrinter.print(
                Optimizer.optimizeForProfile(Runs.lower("1.0", declarations)).procedure(procedure));
        return text.substring(text.indexOf('\n')).strip().replaceAll("\\s+", " ");
    }
}
