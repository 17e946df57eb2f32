package dev.sinter.compiler.link;

import static dev.sinter.compiler.link.Modules.link;
import static dev.sinter.compiler.link.Modules.linkText;
import static dev.sinter.compiler.link.Modules.module;
import static dev.sinter.compiler.link.Modules.template;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaticErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE0010 ¦ <xsl:if/>
            XTSE0010 ¦ <xsl:when test='1'/>
            XTSE0010 ¦ <xsl:choose><xsl:otherwise/></xsl:choose>
            XTSE0010 ¦ <xsl:for-each select='.'>a<xsl:sort/></xsl:for-each>
            XTSE0010 ¦ <xsl:call-template name='t'>a</xsl:call-template>
            XTSE0010 ¦ <xsl:text><a/></xsl:text>
            XTSE0010 ¦ <xsl:unheard-of><xsl:fallback/></xsl:unheard-of>
            XTSE0020 ¦ <xsl:number level='all'/>
            XTSE0020 ¦ <xsl:message terminate='maybe'/>
            XTSE0020 ¦ <xsl:variable name='1'/>
            XTSE0090 ¦ <xsl:comment xsl:select='1'/>
            XTSE0170 ¦ <xsl:include href='a'/>
            XTSE0260 ¦ <xsl:copy-of select='.' xml:space='preserve'> </xsl:copy-of>
            XTSE0280 ¦ <xsl:apply-templates mode='q:m'/>
            XTSE0620 ¦ <xsl:variable name='a' select='1'>2</xsl:variable>
            XTSE0650 ¦ <xsl:call-template name='none'/>
            XTSE0670 ¦ <xsl:apply-imports><xsl:with-param name='a'/><xsl:with-param name='a'/></xsl:apply-imports>
            XTSE0710 ¦ <a xsl:use-attribute-sets='none'/>
            XTSE0805 ¦ <a xsl:select='1'/>
            XTSE0808 ¦ <a xsl:exclude-result-prefixes='q'/>
            XTSE0975 ¦ <xsl:number value='1' count='a'/>
            XTSE1660 ¦ <xsl:copy validation='strict'/>
            XPST0008 ¦ <a><xsl:variable name='v'/></a><xsl:copy-of select='$v'/>
            XPST0008 ¦ <xsl:variable name='v' select='$v'/>
            XPST0008 ¦ <xsl:number count='a[$v]'/>
            XPST0008 ¦ <a b='{for $v in $v return 1}'/>
            XPST0017 ¦ <xsl:copy-of select='p:f()'/>
            XTSE0020 ¦ <xsl:number lang='#'/>
            XTSE0020 ¦ <xsl:number start-at='1 a'/>
            XPST0003 ¦ <xsl:copy-of select='content::a'/>
            XPST0003 ¦ <xsl:fallback><a><b xsl:use-when='1 +'/></a></xsl:fallback>
            XTSE1080 ¦ <xsl:for-each-group select='*'/>
            XTSE1080 ¦ <xsl:for-each-group select='*' group-by='.' group-ending-with='a'/>
            XTSE1090 ¦ <xsl:for-each-group select='*' group-ending-with='a' collation='c'/>
            XTSE1060 ¦ <xsl:for-each-group select='*' group-ending-with='a[current-group()]'/>
            XTSE1070 ¦ <xsl:number count='a[current-grouping-key()]'/>
            XTSE1130 ¦ <xsl:analyze-string select='.' regex='a'/>
            XTSE0125 ¦ <xsl:copy default-collation='urn:a urn:b'/>
            XTSE0010 ¦ <xsl:break/>
            XTSE3120 ¦ <xsl:iterate select='1'><xsl:break/><a/></xsl:iterate>
            XTSE3120 ¦ <xsl:iterate select='1'><a><xsl:next-iteration/></a></xsl:iterate>
            XTSE3130 ¦ <xsl:iterate select='1'><xsl:next-iteration><xsl:with-param name='p'/></xsl:next-iteration></xsl:iterate>
            XTSE3520 ¦ <xsl:iterate select='1'><xsl:param name='p' as='item()'/></xsl:iterate>
            XTSE0010 ¦ <xsl:try/>
            XTSE3140 ¦ <xsl:try select='1'><a/><xsl:catch/></xsl:try>
            XPST0008 ¦ <xsl:try><xsl:variable name='v'/><xsl:catch select='$v'/></xsl:try>
            XTSE0010 ¦ <xsl:on-empty/><a/>
            XTSE0010 ¦ <xsl:fork><xsl:sequence/><xsl:for-each-group select='1' group-by='.'/></xsl:fork>
            XTSE3280 ¦ <xsl:map-entry key='1' select='1'>a</xsl:map-entry>
            XTSE3300 ¦ <xsl:source-document href='a' use-accumulators='none'/>
            XTSE3470 ¦ <xsl:number count='a[current-merge-group()]'/>
            """)
    void inAnInstruction(String code, String instruction) {
        assertThatThrownBy(() -> link("3.0", template(instruction))).hasMessageStartingWith(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE0010 ¦ <xsl:if test='1'/>
            XTSE0080 ¦ <xsl:variable name='xsl:v'/>
            XTSE0120 ¦ text
            XTSE0130 ¦ <data/>
            XTSE0165 ¦ <xsl:import href='no-such-file.xsl'/>
            XTSE0500 ¦ <xsl:template/>
            XTSE0530 ¦ <xsl:template match='a' priority='1e3'/>
            XTSE0550 ¦ <xsl:template match='a' mode='#all m'/>
            XTSE0580 ¦ <xsl:template match='a'><xsl:param name='a'/><xsl:param name='a'/></xsl:template>
            XTSE0630 ¦ <xsl:variable name='v'/><xsl:param name='v'/>
            XTSE0660 ¦ <xsl:template name='t'/><xsl:template name='t'/>
            XTSE0680 ¦ <xsl:template name='t'><xsl:call-template name='t'><xsl:with-param name='a'/></xsl:call-template></xsl:template>
            XTSE0690 ¦ <xsl:template name='t'><xsl:param name='a' required='yes'/><xsl:call-template name='t'/></xsl:template>
            XTSE0720 ¦ <xsl:attribute-set name='a' use-attribute-sets='b'/><xsl:attribute-set name='b' use-attribute-sets='a'/>
            XTSE0740 ¦ <xsl:function name='f'/>
            XTSE0770 ¦ <xsl:function name='p:f'/><xsl:function name='p:f'/>
            XTSE1205 ¦ <xsl:key name='k' match='a'/>
            XTSE1290 ¦ <xsl:decimal-format NaN='a'/><xsl:decimal-format NaN='b'/>
            XTSE1295 ¦ <xsl:decimal-format zero-digit='1'/>
            XTSE1300 ¦ <xsl:decimal-format decimal-separator=','/>
            XTSE1210 ¦ <xsl:key name='k' match='a' use='.' collation='urn:a'/>
            XTSE1220 ¦ <xsl:key name='k' match='a' use='.'/><xsl:key name='k' match='b' use='.' collation='http://www.w3.org/2013/collation/UCA'/>
            XTSE1580 ¦ <xsl:character-map name='m'/><xsl:character-map name='m'/>
            XTSE1590 ¦ <xsl:output use-character-maps='m'/>
            XTSE1600 ¦ <xsl:character-map name='m' use-character-maps='n'/><xsl:character-map name='n' use-character-maps='m'/>
            XTSE1570 ¦ <xsl:output method='pdf'/>
            XPST0008 ¦ <xsl:variable name='v' select='$v'/>
            XTSE3088 ¦ <xsl:template name='t'><xsl:context-item use='absent' as='item()'/></xsl:template>
            XTSE3087 ¦ <xsl:global-context-item/><xsl:global-context-item/>
            XTSE0545 ¦ <xsl:mode streamable='yes'/><xsl:mode streamable='0'/>
            XTSE1222 ¦ <xsl:key name='k' match='a' use='.'/><xsl:key name='k' match='a' use='.' composite='yes'/>
            XTSE0730 ¦ <xsl:attribute-set name='a' streamable='yes' use-attribute-sets='b'/><xsl:attribute-set name='b'/>
            XTSE3155 ¦ <xsl:function name='p:f' streamability='absorbing'/>
            """)
    void inADeclaration(String code, String declaration) {
        assertThatThrownBy(() -> link("3.0", declaration)).hasMessageStartingWith(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTSE1560 ¦ <xsl:output indent='yes'/><xsl:output indent='no'/>
            XTSE0270 ¦ <xsl:strip-space elements='a'/><xsl:preserve-space elements='a'/>
            XTSE0500 ¦ <xsl:template name='t' priority='1'/>
            XPST0003 ¦ <xsl:variable name='v' select='1 = 2 = 3'/>
            XTSE0810 ¦ <xsl:namespace-alias stylesheet-prefix='p' result-prefix='xsl'/><xsl:namespace-alias stylesheet-prefix='p' result-prefix='#default'/>
            """)
    void thatOnlyAStrictCompilationOfXslt1Reports(String code, String declarations) {
        assertThat(link("1.0", declarations).recovers()).isTrue();
        assertThatThrownBy(() -> linkText(module("1.0", declarations), true)).hasMessageStartingWith(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            <xsl:copy-of select='strng(.)'/>        ¦ no function strng#1; did you mean string#1?
            <xsl:copy-of select='substring(.)'/>    ¦ no function substring#1; it takes 2 or 3 arguments
            <xsl:copy-of selcet='.'/>               ¦ xsl:copy-of has no attribute selcet; did you mean select?
            <xsl:valueof/>                          ¦ XSLT has no element xsl:valueof; did you mean value-of?
            <xsl:param name='total'/><a b='{$totl}'/> ¦ no variable $totl is in scope; did you mean $total?
            """)
    void sayWhatToTry(String instruction, String description) {
        assertThat(failure(template(instruction)).description()).isEqualTo(description);
    }

    @Test
    void pointAtTheTokenThroughReferencesAndLineBreaks() {
        SinterException error =
                failure("<xsl:template match='/'>\r\n<a b='>' c = \"{1 &lt;\r\n 2 &lt; $none}\"\r\n/></xsl:template>");
        assertThat(error.location()).hasToString("test.xsl:4:9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void pointAtTheTokenInAnyEncoding(String encoding) {
        String text = "<?xml version='1.0' encoding='" + encoding + "'?>"
                + module("1.0", "\r<xsl:key name='é' use='$none' match='a'/>");
        Source source =
                new StreamSource(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))), "test.xsl");

        assertThat(catchThrowableOfType(SinterException.class, () -> Phases.link(source, Resources.standard(), false))
                        .location())
                .hasToString("test.xsl:3:24");
    }

    @Test
    void pointAtTheStartOfATag() {
        assertThat(failure("  <xsl:key\n name='k'\n/>").location()).hasToString("test.xsl:2:3");
    }

    @Test
    void comeSeveralAtOnce() {
        SinterException first = failure(template("<xsl:copy-of select='$a'/>\n<xsl:call-template name='b'/>"));
        assertThat(first.code()).isEqualTo("XPST0008");
        assertThat(first.getSuppressed())
                .extracting(Throwable::getMessage)
                .containsExactly("XTSE0650: no template is named b");
    }

    @Test
    void ofAllKindsComeFromTopToBottomWithoutThoseThatOnlyFollow() {
        SinterException first = failure("""
                <xsl:template name='broken' priority='high'/>
                <xsl:template match='a['>
                  <xsl:if test='1 +'><xsl:copy-of select='$none'/></xsl:if>
                  <xsl:variable name='v' select='1'>2</xsl:variable>
                  <xsl:call-template name='broken'><xsl:with-param name='p' select='$v'/></xsl:call-template>
                </xsl:template>""");

        assertThat(first.code()).isEqualTo("XTSE0530");
        assertThat(first.getSuppressed())
                .extracting(error -> ((SinterException) error).code())
                .containsExactly("XTSE0340", "XPST0003", "XPST0008", "XTSE0620");
    }

    private static SinterException failure(String declarations) {
        return catchThrowableOfType(SinterException.class, () -> link("1.0", declarations));
    }
}
