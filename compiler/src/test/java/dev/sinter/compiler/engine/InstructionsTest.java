package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.error.SinterException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstructionsTest {
    @Test
    void anExcludedPrefixOfAnElementIsFreeForANamespaceNode() {
        assertThat(Runs.run(
                        "3.0",
                        "<xsl:template match='/'><f:a><xsl:namespace name='f'>urn:g</xsl:namespace></f:a></xsl:template>",
                        "<r/>"))
                .contains("xmlns:f=\"urn:g\"", "=\"urn:f\"")
                .doesNotStartWith("<f:a");
    }

    @Test
    void aLaterAttributeReplacesALiteralOne() {
        assertThat(Runs.run("<e a='1' b='{//b}'><xsl:attribute name='a'>2</xsl:attribute></e>"))
                .isEqualTo("<e a=\"2\" b=\"p\"/>");
    }

    @Test
    void attributeSetsSeeTheFocusAndComeFirst() {
        assertThat(Runs.runDeclarations("""
                <xsl:attribute-set name="s"><xsl:attribute name="p"><xsl:value-of select="position()"/></xsl:attribute></xsl:attribute-set>
                <xsl:template match="/"><xsl:for-each select="r/a[1]/node()"><xsl:copy use-attribute-sets="s"/></xsl:for-each></xsl:template>
                """)).isEqualTo("x<b p=\"2\"/><b p=\"3\"/>");
    }

    @Test
    void anEmptyTemporaryTreeIsTrue() {
        assertThat(Runs.run("""
                <xsl:variable name="v"><xsl:value-of select="missing"/></xsl:variable>
                <xsl:value-of select="concat(boolean($v), $v = true(), $v = '', string-length($v))"/>
                """)).isEqualTo("truetruetrue0");
    }

    @Test
    void aTemporaryTreeIsOneTreeHoweverOftenItIsRead() {
        assertThat(Runs.run("""
                <xsl:variable name="v"><e>1</e><e>2</e></xsl:variable>
                <xsl:for-each select="//a"><xsl:value-of select="count(exsl:node-set($v)/e | $v/e)"/></xsl:for-each>
                """)).isEqualTo("222");
    }

    @Test
    void aGlobalThatDependsOnItselfIsAnError() {
        assertThat(Runs.failure(() -> Runs.runDeclarations("""
                <xsl:variable name="g"><xsl:apply-templates select="/r"/></xsl:variable>
                <xsl:template match="r"><xsl:value-of select="$g"/></xsl:template>
                """)).code()).isEqualTo("XTDE0640");
    }

    @Test
    void sortKeysSeeTheWholeSequenceAsTheirFocus() {
        assertThat(Runs.run("3.0", """
                <xsl:template match="/"><xsl:perform-sort select="1, 2, 3"><xsl:sort select=". mod last()"/></xsl:perform-sort></xsl:template>
                """, Runs.DOCUMENT)).isEqualTo("3 1 2");
    }

    @Test
    void versionOneSortsNumbersAsTextUnlessTold() {
        String loop =
                "<xsl:for-each select='//@n'><xsl:sort select='. + 0' %s/>[<xsl:value-of select='.'/>]</xsl:for-each>";
        assertThat(Runs.run(loop.formatted(""))).isEqualTo("[10][3]");
        assertThat(Runs.run(loop.formatted("data-type='number'"))).isEqualTo("[3][10]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ""                                       ; 1,2,1,1,
            level='any'                              ; 1,2,3,4,
            level='any' from='a'                     ; 1,2,1,2,
            level='multiple' count='a|b'             ; 1.1,1.2,2.1.1,2.2,
            level='multiple' count='a|b' from='a/a'  ; 1.1,1.2,1.1,2.2,
            count='missing' format='(a)'             ; (),(),(),(),
            value='position() * 4' format='I'        ; IV,VIII,XII,XVI,
            """)
    void numberingCounts(String attributes, String expected) {
        assertThat(Runs.run("<xsl:for-each select='//b'><xsl:number " + attributes + "/>,</xsl:for-each>"))
                .isEqualTo(expected);
    }

    @Test
    void aKeyFindsEachNodeOnceInDocumentOrder() {
        assertThat(Runs.runDeclarations("""
                <xsl:key name="k" match="a" use=".//b"/>
                <xsl:template match="/"><xsl:for-each select="key(concat('k', ''), //b[. != 'p'])"><xsl:value-of select="@id"/></xsl:for-each></xsl:template>
                """)).isEqualTo("123");
    }

    @Test
    void whatIsUnavailableFailsOnlyWhenItIsReached() {
        assertThat(Runs.run("<xsl:if test=\"function-available('f:no')\"><xsl:value-of select='f:no()'/></xsl:if>ok"))
                .isEqualTo("ok");
        assertThat(Runs.failure(() -> Runs.valueOf("f:no()")).code()).isEqualTo("XTDE1425");
    }

    @Test
    void aDecimalFormatMayBeChosenAtRunTime() {
        String declarations = "<xsl:decimal-format name='x' decimal-separator='!'/><xsl:template match='/'>"
                + "<xsl:value-of select=\"format-number(1, '0!0', r/a/text()), format-number(1, '0.0', no)\"/></xsl:template>";
        assertThat(Runs.run("3.0", declarations, Runs.DOCUMENT)).isEqualTo("1!0 1.0");
    }

    @Test
    void aFailureNamesItsLine() {
        SinterException failure = Runs.failure(() -> Runs.runDeclarations("""
                <xsl:template match="/">
                  <e><xsl:call-template name="t"/></e>
                </xsl:template>
                <xsl:template name="t">
                  <xsl:element name="{concat(1, 'x')}"/>
                </xsl:template>
                """));
        assertThat(failure.code()).isEqualTo("XTDE0820");
        assertThat(failure.location().toString()).startsWith("test.xsl:6:");
    }
}
