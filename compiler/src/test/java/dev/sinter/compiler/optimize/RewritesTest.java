package dev.sinter.compiler.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.core.CorePrinter;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.lower.Lowering;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.input.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The core of a small template with all rules but one, and with that one too. The engine's tests check the meaning. */
class RewritesTest {
    private static final String DECLARATIONS = """
            <xsl:variable name="unit" as="xs:string" select="concat('met', 're')"/>
            <xsl:function name="f:first"><xsl:param name="of"/><xsl:sequence select="$of/*[1]"/></xsl:function>
            <xsl:template name="space"><xsl:text> </xsl:text></xsl:template>
            """;

    static Stream<Arguments> examples() throws IOException {
        try (InputStream file = RewritesTest.class.getResourceAsStream("rewrites.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"))
                    .map(example ->
                            Arguments.of(example.lines().map(String::strip).toArray()));
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("examples")
    void aRuleMakesTheCoreBetter(String rule, String instructions, String before, String after)
            throws ClassNotFoundException {
        Class<? extends Rewrite> type =
                Class.forName(getClass().getPackageName() + "." + rule).asSubclass(Rewrite.class);

        assertThat(core(Optimizer.optimizeWithout(type, lower(instructions)))).isEqualTo(before);
        assertThat(core(Optimizer.optimize(lower(instructions))))
                .isEqualTo(after)
                .isNotEqualTo(before);
    }

    @Test
    void anUnusedVariableIsDroppedAndOneThatIsReadOnceMovesThere() {
        Unit lowered = lower(
                "<xsl:variable name='u' select='u'/><xsl:variable name='v' select='v'/><xsl:if test='a'><xsl:copy-of select='$v'/></xsl:if>");

        assertThat(core(lowered)).contains("(let $u", "(let $v");
        assertThat(core(Optimizer.optimize(lowered)))
                .isEqualTo("(if (child::element(a) $item) (deep-copy (child::element(v) $item)) ())");
    }

    static Unit lower(String instructions) {
        String text = "<xsl:stylesheet version='2.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
                + " xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:f='urn:f' exclude-result-prefixes='#all'>"
                + DECLARATIONS + "<xsl:template match='r'><out>" + instructions
                + "</out></xsl:template></xsl:stylesheet>";
        return Lowering.lower(Phases.link(
                new StreamSource(new StringReader(text)), Resources.standard().withWarnings(warning -> {}), false));
    }

    static String core(Unit unit) {
        Procedure rule = unit.procedure("rule_r");
        String text =
                CorePrinter.print(rule.withBody(rule.body() instanceof Term.Element out ? out.content() : rule.body()));
        return text.substring(text.indexOf('\n')).strip().replaceAll("\\s+", " ");
    }
}
