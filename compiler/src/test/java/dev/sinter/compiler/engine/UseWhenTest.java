package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.error.SinterException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UseWhenTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            true()                                   ¦ true
            false()                                  ¦ false
            0                                        ¦ false
            system-property('xsl:version') = '3.0'   ¦ true
            every $n in 1 to 3 satisfies $n lt 3     ¦ false
            function-available('concat')             ¦ true
            function-available('key')                ¦ false
            function-available('f:own')              ¦ false
            """)
    void decidesWhetherAnElementIsThere(String condition, boolean holds) {
        assertThat(run("<a xsl:use-when=\"" + condition + "\"/>")).isEqualTo(holds ? "<a/>" : "");
    }

    @Test
    void whatIsExcludedIsNotChecked() {
        assertThat(run("<xsl:text>a<xsl:nonsense use-when='1 = 2' select='(('/>b</xsl:text>"))
                .isEqualTo("ab");
    }

    @Test
    void anExcludedModuleIsNotRead() {
        String declarations = "<xsl:import href='none.xsl' use-when='1 = 2'/><xsl:template match='/'>a</xsl:template>";

        assertThat(Runs.run("3.0", declarations, "<r/>")).isEqualTo("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            1 +       ¦ XPST0003
            $global   ¦ XPST0008
            f:own()   ¦ XPST0017
            current() ¦ XPST0017
            a         ¦ XPDY0002
            1 idiv 0  ¦ FOAR0001
            """)
    void aMistakeInTheConditionIsStaticAndLocated(String condition, String code) {
        SinterException error =
                failure(() -> Runs.lower("3.0", declarations("\n<a xsl:use-when='" + condition + "'/>")));

        assertThat(error.code()).isEqualTo(code);
        assertThat(error.location().line()).isEqualTo(3);
    }

    @Test
    void aDeclarationOfALaterVersionIsIgnoredWithItsCondition() {
        assertThat(Runs.run("9.0", "<xsl:novel use-when='novel()'/>", "<r>a</r>"))
                .isEqualTo("a");
    }

    private static String run(String body) {
        return Runs.run("3.0", declarations(body), "<r/>");
    }

    private static String declarations(String body) {
        return "<xsl:variable name='global'/><xsl:function name='f:own'/><xsl:template match='/'>" + body
                + "</xsl:template>";
    }
}
