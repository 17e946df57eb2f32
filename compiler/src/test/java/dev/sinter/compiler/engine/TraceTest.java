package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void aFailedRunListsTheTemplatesThatLedThere() {
        assertThat(trace("""
                        <xsl:template match='/'>
                          <xsl:apply-templates mode='m'/>
                        </xsl:template>
                        <xsl:template match='b' mode='m'>
                          <xsl:call-template name='t'/>
                        </xsl:template>
                        <xsl:template name='t'><xsl:value-of select='$g'/></xsl:template>
                        <xsl:variable name='g' select='f:f(/r)'/>
                        <xsl:function name='f:f'><xsl:param name='n'/><xsl:value-of select='xs:integer($n)'/></xsl:function>"""))
                .containsExactly(
                        "in function f:f#1, called at test.xsl:9",
                        "in variable $g, read at test.xsl:8",
                        "in template name=\"t\", called at test.xsl:6",
                        "in template match=\"b\" mode=\"m\", applied at test.xsl:3",
                        "in template match=\"/\"");
    }

    @Test
    void aRecursionIsOneLine() {
        assertThat(trace("""
                        <xsl:template match='/'><xsl:call-template name='t'/></xsl:template>
                        <xsl:template name='t'><a><xsl:call-template name='t'/></a></xsl:template>""")).containsExactly("in template name=\"t\", called at test.xsl:3");
    }

    @Test
    void thePiecesOfALargeTemplateAreNoCalls() {
        String body = "<a><xsl:value-of select='xs:integer(/r)'/></a>".repeat(1000);

        assertThat(trace("<xsl:template match='/'>" + body + "</xsl:template>"))
                .containsExactly("in template match=\"/\"");
    }

    private static List<String> trace(String declarations) {
        return failure(() -> Runs.run("3.0", declarations, Runs.DOCUMENT)).trace();
    }
}
