package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupingTest {
    private static String run(String body, String declarations) {
        return Runs.run("3.0", "<xsl:template match='/'>" + body + "</xsl:template>" + declarations, Runs.DOCUMENT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1 to 5               ; group-by='. mod 2'                 ; [1 3 5][2 4]
            1 to 3               ; group-by='., . + 1, .'             ; [1][1 2][2 3][3]
            1, 1.0, 1e0, '1'     ; group-by='.'                       ; [1 1 1][1]
            0e0 div 0, 0e0 div 0 ; group-by='.'                       ; [NaN NaN]
            1, 3, 2, 5           ; group-adjacent='. mod 2'           ; [1 3][2][5]
            1 to 5               ; group-starting-with='.[. mod 2 = 0]' ; [1][2 3][4 5]
            //b                  ; group-ending-with='b[last()]'      ; [p q][s][t]
            'a', 'B', 'A'        ; group-by='.' collation='http://www.w3.org/2013/collation/UCA?strength=primary' ; [a A][B]
            """)
    void groupsComeInOrderOfFirstAppearance(String population, String how, String expected) {
        assertThat(run(
                        "<xsl:for-each-group select=\"" + population + "\" " + how
                                + ">[<xsl:value-of select='current-group()'/>]</xsl:for-each-group>",
                        ""))
                .isEqualTo(expected);
    }

    @Test
    void aSortKeyAndAnAppliedRuleSeeTheCurrentGroup() {
        assertThat(
                        run(
                                """
                <xsl:for-each-group select="//b" group-by="ancestor::a/@id">
                  <xsl:sort select="count(current-group())"/><xsl:apply-templates select="."/>
                </xsl:for-each-group>
                """,
                                "<xsl:template match='b'>[<xsl:value-of select='current-grouping-key(), current-group()'/>]</xsl:template>"))
                .isEqualTo("[3 s][1 p q][2 s t]");
    }

    @Test
    void aFunctionHasNoCurrentGroup() {
        assertThat(Runs.failure(() -> run(
                                "<xsl:for-each-group select='1' group-by='.'><xsl:sequence select='f:g()'/></xsl:for-each-group>",
                                "<xsl:function name='f:g'><xsl:sequence select='current-group()'/></xsl:function>"))
                        .code())
                .isEqualTo("XTDE1061");
    }

    @Test
    void analysisCountsAllSubstringsAndPassesCapturedGroupsOn() {
        assertThat(
                        run(
                                """
                <xsl:analyze-string select="'a1-b22'" regex="([a-z])(\\d+)">
                  <xsl:matching-substring><xsl:call-template name="t"/></xsl:matching-substring>
                  <xsl:non-matching-substring>(<xsl:value-of select="., position(), last()"/>)</xsl:non-matching-substring>
                </xsl:analyze-string>
                """,
                                "<xsl:template name='t'><xsl:value-of select='regex-group(2) || regex-group(1) || regex-group(9)'/></xsl:template>"))
                .isEqualTo("1a(- 2 3)22b");
    }

    @Test
    void theDefaultCollationRulesComparisonsAndKeys() {
        String collation = " default-collation='http://www.w3.org/2013/collation/UCA?strength=primary'";
        assertThat(run(
                        "<xsl:value-of" + collation + " select=\"//b = 'Q', 'a' lt 'B', key('k', 'S')\"/>",
                        "<xsl:key name='k' match='b' use='.'" + collation + "/>"))
                .isEqualTo("true true s");
    }
}
