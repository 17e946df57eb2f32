package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a tree that is large enough, and searched often enough, to get an index of names. */
class NameSearchTest {
    private static final String DOCUMENT = "<r><first/>"
            + ("<g a='1'>" + "<h a='2'>t</h>".repeat(20) + "<a><a a='3'/></a></g>").repeat(30) + "<last/></r>";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count(//a)                                          ; 60
            sum(//g ! count(.//a))                              ; 60
            sum(//g ! count(following::a))                      ; 870
            sum(//h ! count(following::last))                   ; 600
            sum(//h ! count(following::first))                  ; 0
            sum(//h ! count(ancestor::*[2]//a))                 ; 36000
            sum(//h ! count(following-sibling::a))              ; 600
            sum(//g ! count((.//absent, absent, ../absent)))    ; 0
            count(//g[h/absent]), count(//g[h/@absent])         ; 0 0
            count(//g[a/a]), count(//g[not(h/@a)])              ; 30 0
            """)
    void aSearchFindsTheElementsWithItsNameAndNoAttributes(String expression, String expected) {
        assertThat(valueOf(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ($ours, $theirs)[position() = (1, 60, 61, 70)] ! name()        ; a a b b
            ($theirs, $ours, $theirs)[position() = (10, 11, 71)] ! name()  ; b a b
            let $both := ($ours, $theirs) return ($both, $both)[position() = (70, 71, 140)] ! name() ; b a b
            count($ours | $theirs | $ours)                                 ; 70
            """)
    void longListsOfNodesAreJoinedAcrossTrees(String expression, String expected) {
        assertThat(valueOf("let $ours := //a, $theirs := $other/b return (" + expression + ")"))
                .isEqualTo(expected);
    }

    private static String valueOf(String expression) {
        return Runs.run("3.0", """
                <xsl:variable name="other">%s</xsl:variable>
                <xsl:template match="/"><xsl:value-of select="%s"/></xsl:template>
                """.formatted("<b/>".repeat(10), expression), DOCUMENT);
    }
}
