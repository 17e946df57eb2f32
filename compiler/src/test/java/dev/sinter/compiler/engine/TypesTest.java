package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            xs:date('2026-12-31') + xs:dayTimeDuration('P1D') * //a[1][@id = 1]/@n     ; 2027-01-03
            avg((xs:dayTimeDuration('PT1H'), xs:dayTimeDuration('PT2H')))              ; PT1H30M
            max((xs:time('12:00:00Z'), xs:time('12:30:00+01:00')))                     ; 12:00:00Z
            count(distinct-values((xs:time('12:00:00'), xs:time('13:00:00+01:00'))))   ; 1
            seconds-from-duration(xs:duration('-PT61.5S'))                             ; -1.5
            timezone-from-date(xs:date('2026-01-01-05:30'))                            ; -PT5H30M
            count(distinct-values((1 to 1000) ! current-dateTime()))                   ; 1
            count(xs:NMTOKENS(' a b ')), 'a 1' castable as xs:IDREFS                   ; 2 false
            format-date(xs:date('2026-03-01'), '[M01]', 'en', 'JE', ())                ; [Calendar: AD]03
            format-number(0.5, '0%', //missing)                                        ; 50%
            Q{http://www.w3.org/2005/xpath-functions/math}pow(-1, xs:double('INF'))    ; 1
            """)
    void everyBuiltInTypeHasItsOperations(String expression, String expected) {
        assertThat(Runs.items(expression)).isEqualTo(expected);
    }

    @Test
    void durationsSortByTheirLength() {
        assertThat(Runs.run("3.0", """
                <xsl:template match="/">
                  <xsl:perform-sort select="'P10D', 'PT48H', '-P1D', 'P2D', 'P9D'">
                    <xsl:sort select="xs:dayTimeDuration(.)"/>
                  </xsl:perform-sort>
                </xsl:template>""", "<r/>")).isEqualTo("-P1D PT48H P2D P9D P10D");
    }

    @Test
    void theNameOfADecimalFormatMayBeComputed() {
        String declarations = """
                <xsl:decimal-format name="b" minus-sign="~"/>
                <xsl:template match="/"><xsl:value-of select="format-number(-1, '0', name(*))"/></xsl:template>""";
        assertThat(Runs.run("3.0", declarations, "<b/>")).isEqualTo("~1");
        assertThat(Runs.failure(() -> Runs.run("3.0", declarations, "<c/>")).code())
                .isEqualTo("FODF1280");
    }

    @Test
    void aCastToANameUsesTheDefaultNamespaceOfXPath() {
        assertThat(Runs.run("3.0", """
                <xsl:template match="/" xmlns="urn:result">
                  <xsl:value-of select="namespace-uri-from-QName(xs:QName('a'))"/>
                  <xsl:value-of select="namespace-uri-from-QName(xs:QName('a'))" xpath-default-namespace="urn:x"/>
                </xsl:template>""", "<r/>")).isEqualTo("urn:x");
    }
}
