package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import java.io.StringWriter;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            b[1]                        ; [p][s][t]
            b[last()]                   ; [q][s][t]
            b[position() = last() - 1]  ; [p]
            *[. != 'p'][2]              ; [st][t]
            a/(b[2] | @n)               ; [3][q][10]
            r/(x | a)/b                 ; [p][q][t]
            a/a/b                       ; [s]
            /r/a[2]//b                  ; [s][t]
            key('k', 3)/b               ; [s]
            a/@n | comment()            ; [3][c][10]
            b[. = current()]            ; [p][q][s][t]
            b[xs:integer(.) = 1]        ; ""
            """)
    void aPatternMatchesWhatItsPathWouldSelect(String pattern, String expected) {
        String result = Runs.runDeclarations("""
                <xsl:key name="k" match="a" use="@id"/>
                <xsl:template match="/"><xsl:apply-templates select="//node() | //@*" mode="m"/></xsl:template>
                <xsl:template match="node() | @*" mode="m" priority="-9"/>
                <xsl:template match="%s" mode="m">[<xsl:value-of select="."/>]</xsl:template>
                """.formatted(pattern));
        assertThat(result).isEqualTo(expected);
    }

    @Test
    void noDocumentIsAChild() {
        assertThat(Runs.run("3.0", "<xsl:template match='child::document-node()'/>", "<r>a</r>"))
                .isEqualTo("a");
        assertThat(Runs.run("3.0", "<xsl:template match='document-node()'/>", "<r>a</r>"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            text-only-copy ; xB
            shallow-copy   ; <r n="1">xB<!--c--></r>
            deep-copy      ; <r n="1">x<b/><!--c--></r>
            shallow-skip   ; B
            deep-skip      ; ``
            """)
    void aModeChoosesItsBuiltInRules(String onNoMatch, String expected) {
        String declarations = "<xsl:mode on-no-match='" + onNoMatch + "'/><xsl:template match='b'>B</xsl:template>";
        assertThat(Runs.run("3.0", declarations, "<r n='1'>x<b/><!--c--></r>")).isEqualTo(expected);
    }

    @Test
    void aModeMayRefuseRulesThatTie() {
        String rules =
                "<xsl:mode on-multiple-match='fail'/><xsl:template match='r[@a]'>a</xsl:template><xsl:template match='r[@b]'>b</xsl:template>";
        assertThat(Runs.run("3.0", rules, "<r a=''/>")).isEqualTo("a");
        assertThat(Runs.failure(() -> Runs.run("3.0", rules, "<r a='' b=''/>")).code())
                .isEqualTo("XTDE0540");
    }

    @Test
    void builtInRulesPassParametersOn() {
        assertThat(Runs.runDeclarations("""
                <xsl:template match="/"><xsl:apply-templates><xsl:with-param name="p" select="7"/></xsl:apply-templates></xsl:template>
                <xsl:template match="b"><xsl:param name="p"/><xsl:param name="q" select="$p + position()"/>
                  <xsl:value-of select="concat($q, ',')"/></xsl:template>
                """)).isEqualTo("x9,10,8,9,");
    }

    @Test
    void nextMatchGoesOnInTheCurrentModeFromANamedTemplate() {
        assertThat(Runs.runDeclarations("""
                <xsl:template match="/"><xsl:apply-templates select="(//b)[1]" mode="m"/></xsl:template>
                <xsl:template match="a/b" mode="m">1<xsl:call-template name="on"/></xsl:template>
                <xsl:template match="b" mode="m">2<xsl:next-match/></xsl:template>
                <xsl:template match="b">wrong</xsl:template>
                <xsl:template name="on"><xsl:next-match/></xsl:template>
                """)).isEqualTo("12p");
    }

    @Test
    void aLoopHasNoCurrentRule() {
        assertThat(Runs.failure(() -> Runs.run("<xsl:for-each select='r'><xsl:apply-imports/></xsl:for-each>"))
                        .code())
                .isEqualTo("XTDE0560");
    }

    @Test
    void aTunnelParameterPassesTemplatesThatDoNotDeclareIt() {
        assertThat(Runs.run("3.0", """
                <xsl:template match="/"><xsl:call-template name="a"><xsl:with-param name="t" select="5" tunnel="yes"/></xsl:call-template></xsl:template>
                <xsl:template name="a"><xsl:apply-templates select="r"/></xsl:template>
                <xsl:template match="r"><xsl:param name="t" tunnel="yes"/><xsl:value-of select="$t"/></xsl:template>
                """, Runs.DOCUMENT)).isEqualTo("5");
    }

    @Test
    void aTailCallReadsAllItsArgumentsBeforeItChangesAny() {
        assertThat(Runs.runDeclarations("""
                <xsl:template match="/"><xsl:call-template name="fib"/></xsl:template>
                <xsl:template name="fib"><xsl:param name="a" select="1"/><xsl:param name="b" select="1"/>
                  <xsl:if test="$a &lt; 20"><xsl:value-of select="concat($a, ' ')"/>
                    <xsl:call-template name="fib"><xsl:with-param name="a" select="$b"/><xsl:with-param name="b" select="$a + $b"/></xsl:call-template>
                  </xsl:if></xsl:template>
                """)).isEqualTo("1 1 2 3 5 8 13 ");
    }

    @Test
    void anInitialTemplateHasItsDefaultsAndNoFocus() {
        Stylesheet stylesheet = Runs.load(Runs.optimize("1.0", """
                <xsl:output method="text"/>
                <xsl:template match="/"><xsl:call-template name="t"><xsl:with-param name="n" select="1 + 1"/></xsl:call-template></xsl:template>
                <xsl:template name="t"><xsl:param name="n"/>[<xsl:value-of select="$n"/>]</xsl:template>
                <xsl:template name="focus"><xsl:value-of select="position()"/></xsl:template>
                """));
        StringWriter result = new StringWriter();
        stylesheet.newTransformation().initialTemplate("t").writeTo(new StreamResult(result));
        assertThat(result).hasToString("[]");
        assertThat(Runs.failure(() -> stylesheet
                                .newTransformation()
                                .initialTemplate("focus")
                                .toDocument())
                        .code())
                .isEqualTo("XPDY0002");
    }
}
