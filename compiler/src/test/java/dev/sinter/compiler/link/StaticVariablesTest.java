package dev.sinter.compiler.link;

import static dev.sinter.compiler.link.Library.main;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.StringValue;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticVariablesTest {
    private final Library library = new Library();

    private static String variable(String name, String select) {
        return "<xsl:variable name='" + name + "' static='yes' select=\"" + select + "\"/>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 to 3                       ¦ sum($v)                  ¦ 6
            1 to 5000                    ¦ count($v)                ¦ 5000
            xs:date('2026-01-31')        ¦ day-from-date($v)        ¦ 31
            xs:QName('p:n')              ¦ namespace-uri-from-QName($v) ¦ urn:p
            xs:byte(1)                   ¦ $v instance of xs:byte   ¦ true
            map{'k': [1, (2, 3)]}        ¦ $v?k?2                   ¦ 2 3
            parse-xml('&lt;a b=''c''/>') ¦ $v/a/@b                  ¦ c
            function($n) { $n * $two }   ¦ $v(4)                    ¦ 8
            """)
    void aValueOfAnyTypeIsTheSameWhileCompilingAndWhileRunning(String select, String use, String result) {
        String declarations = variable("two", "2") + variable("v", select);
        assertThat(library.run(declarations + main("<xsl:value-of _select=\"'{" + use + "}'\"/>|{" + use + "}")))
                .isEqualTo(result + "|" + result);
    }

    @Test
    void aLibraryComputesItsOwnFunctionValuesAgain() {
        library.withPackage(
                "lib",
                "1",
                variable("n", "2") + variable("f", "function() { $n }")
                        + "<xsl:variable name='shown' visibility='public' select='$f()'/>");
        assertThat(library.run("<xsl:use-package name='lib'/>" + variable("n", "3") + main("{$shown}")))
                .isEqualTo("2");
    }

    @Test
    void aSuppliedValueIsConvertedAndChoosesAModule() {
        library.with(LinkOptions.of(true).withStaticParameters(Map.of(Name.of("n"), StringValue.untyped("02"))))
                .withModule("part2.xsl", "<xsl:variable name='part'>second</xsl:variable>");
        assertThat(library.run(
                        "<xsl:param name='n' static='yes' as='xs:integer' select='1'/><xsl:include _href='part{$n}.xsl'/>"
                                + main("{$part} {$n + 1}")))
                .isEqualTo("second 3");
    }

    @Test
    void anImportedDeclarationLosesToAnEarlierOneAndMustAgreeWithALaterOne() {
        library.withModule("low.xsl", variable("v", "1"));
        String module = "<xsl:import href='low.xsl'/>";
        String body = main("<xsl:value-of _select='{$v}'/>");
        assertThat(library.run(variable("v", "2") + module + body)).isEqualTo("2");
        assertThat(library.run(module + variable("v", "1") + body)).isEqualTo("1");
        assertThat(library.errorOf(module + variable("v", "2") + body)).isEqualTo("XTSE3450");
    }

    @Test
    void commonConditionsAreFoldedAndTheOthersAreCompiledOnce() {
        String result = library.run(variable("debug", "('a', 'b')") + main("""
                <a xsl:use-when="'a' = $debug">a</a><b xsl:use-when="false() or not(function-available('p:f'))">b</b>
                <c xsl:use-when='count($debug) = 2'>c</c><d xsl:use-when='count($debug) = 2'>d</d>
                """));
        assertThat(result).isEqualTo("abcd");
        assertThat(library.compilations())
                .as("one condition, and the stylesheet itself")
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XPST0008 ¦ <xsl:template name='t'><a xsl:use-when='$v'/></xsl:template><xsl:param name='v' static='yes'/>
            XPST0008 ¦ <xsl:param name='v'/><xsl:template _name='{$v}'/>
            XPST0017 ¦ <xsl:variable name='v' static='yes' select='current()'/>
            FOAR0001 ¦ <xsl:variable name='v' static='yes' select='1 div 0'/>
            XTTE0570 ¦ <xsl:variable name='v' static='yes' select='1' as='xs:string'/>
            XTDE0050 ¦ <xsl:param name='v' static='yes' required='yes'/>
            XTSE0010 ¦ <xsl:variable name='v' static='yes'>1</xsl:variable>
            XTSE0020 ¦ <xsl:variable name='v' static='yes' select='1' visibility='public'/>
            XTSE0020 ¦ <xsl:template name='t'><xsl:variable name='v' static='yes' select='1'/></xsl:template>
            XTSE0090 ¦ <xsl:template name='t' _nothing='1'/>
            """)
    void mistakes(String code, String declarations) {
        assertThat(library.errorOf(declarations)).isEqualTo(code);
    }
}
