package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    private static String run(String body) {
        return Runs.run("2.0", "<xsl:template match='/'>" + body + "</xsl:template>", Runs.DOCUMENT);
    }

    @Test
    void childrenNeedNotInheritNamespaces() {
        assertThat(run("""
                <xsl:variable name="v"><e xmlns:p="urn:p" xsl:inherit-namespaces="no"><xsl:element name="c"/></e></xsl:variable>
                <xsl:value-of select="count($v/e/namespace::*), count($v/e/c/namespace::*)"/>
                """)).isEqualTo("2 1");
    }

    @Test
    void aNewNodeHasItsInstructionsBaseAndACopyItsOriginals() {
        assertThat(run("""
                <xsl:variable name="made" as="element()" xml:base="urn:made"><e/></xsl:variable>
                <xsl:variable name="copy" as="element()"><xsl:copy-of select="$made"/></xsl:variable>
                <xsl:value-of select="base-uri($made), base-uri($copy), $made is $copy"/>
                """)).isEqualTo("urn:made urn:made false");
    }

    @Test
    void aDocumentTestLooksAtTheElement() {
        assertThat(Runs.items("(/) instance of document-node(element(r)), exists(self::document-node(element(a)))"))
                .isEqualTo("true false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <xsl:variable name='v' as='xs:integer'>x</xsl:variable><xsl:value-of select='$v'/>  ; XTTE0570
            <e><xsl:copy><xsl:attribute name='a'/></xsl:copy></e>                               ; XTDE0420
            <p:e xmlns:p='urn:p'><xsl:namespace name='p'>urn:q</xsl:namespace></p:e>            ; XTDE0430
            """)
    void aWrongValueHasXsltsCode(String body, String code) {
        assertThat(Runs.failure(() -> run(body)).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <xsl:param name="p" required="yes"/>                                          ; XTDE0050
            <xsl:template match="r"><xsl:param name="p" required="yes"/></xsl:template>   ; XTDE0700
            """)
    void aRequiredParameterMustBeSuppliedEvenIfItIsNeverRead(String declaration, String code) {
        assertThat(Runs.failure(() -> Runs.run("2.0", declaration, Runs.DOCUMENT))
                        .code())
                .isEqualTo(code);
    }
}
