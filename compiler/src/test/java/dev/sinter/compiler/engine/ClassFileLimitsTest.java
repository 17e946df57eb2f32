package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.compiler.Stylesheets;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.emit.EntryClass;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.translet.MemoryLoader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.URIResolver;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

/** Each stylesheet would pass one of the limits of a class file, or overflow a stack, if it were translated plainly. */
class ClassFileLimitsTest {
    private static final String SUM = "<xsl:value-of select='sum((" + repeat(300, "$v#", ",") + "))'/>";
    private static final String PARAMETERS = repeat(300, "<xsl:param name='v#'/>", "");

    @Test
    void aTemplateWithMoreParametersThanAMethodKeepsItsTailCall() {
        String call = "<xsl:call-template name='t'>%s</xsl:call-template>";
        String first = call.formatted(repeat(300, "<xsl:with-param name='v#' select='@n - 1'/>", ""));
        String next = call.formatted(repeat(300, "<xsl:with-param name='v#' select='$v# + 1'/>", ""));
        assertThat(run(rule(first) + "<xsl:template name='t'>" + PARAMETERS
                        + "<xsl:choose><xsl:when test='$v299 = 100'>" + SUM + "</xsl:when><xsl:otherwise>" + next
                        + "</xsl:otherwise></xsl:choose></xsl:template>"))
                .isEqualTo("30000");
    }

    @Test
    void aFunctionWithAsManyIsCalledByNameAndAsAnItem() {
        String arguments = "(" + repeat(300, "@n + #", ",") + ")";
        assertThat(run(printing("f:f" + arguments + ", for-each(f:f#300, function($f) { 1 }), f:f#300" + arguments)
                        + "<xsl:function name='f:f'>" + PARAMETERS + SUM + "</xsl:function>"))
                .isEqualTo("45150 1 45150");
    }

    @Test
    void loopsNestedDeeperThanAMethodHasParameters() {
        assertThat(run(printing("for " + repeat(300, "$v# in (@n, @none)", ",") + " return sum(("
                        + repeat(300, "$v#", ",") + "))")))
                .isEqualTo("300");
    }

    @Test
    void asManyLazyVariables() {
        String variables = repeat(300, "<xsl:variable name='v#' select='count(//*[@n = #])'/>", "");
        String uses = repeat(300, "<xsl:if test='@n = #'><xsl:value-of select='$v#'/></xsl:if>", "");
        assertThat(run(rule(variables + "<xsl:for-each select='//*'>" + uses + "</xsl:for-each>")))
                .isEqualTo("1");
    }

    @Test
    void moreConstantsThanOneInitializerCanMake() {
        String namespaces =
                IntStream.range(0, 30).mapToObj(i -> " xmlns:a" + i + "='u#'").collect(Collectors.joining());
        assertThat(run(rule("<xsl:variable name='v'>" + repeat(400, "<e" + namespaces + "/>", "")
                        + "</xsl:variable><xsl:value-of select='$v/*[last()]/namespace::a29'/>")))
                .isEqualTo("u399");
    }

    @Test
    void singleConstantsOfManyParts() {
        String type = "function(" + repeat(9000, "item()", ",") + ") as item()";
        assertThat(run(printing("function-lookup(xs:QName('xs:int'), 1) instance of " + type)))
                .isEqualTo("false");
        assertThat(run(rule("<xsl:variable name='v'><e " + repeat(300, "xmlns:a#='u#'", " ")
                        + "/></xsl:variable><xsl:value-of select='$v/e/namespace::a299'/>")))
                .isEqualTo("u299");
        assertThat(run(printing("substring('" + "x".repeat(6_000_000) + "y', 5999999 + @n)")))
                .isEqualTo("xy");
    }

    @Test
    void hundredsOfNestedHandlers() {
        assertThat(run(rule("<xsl:try>".repeat(300) + "<xsl:value-of select='1 idiv (@n - 1)'/>"
                        + "<xsl:catch>c</xsl:catch></xsl:try>".repeat(300))))
                .isEqualTo("c");
    }

    @Test
    void aNameLongerThanAConstant() {
        String name = "n".repeat(70_000);
        assertThat(run(rule("<xsl:call-template name='" + name + "'/>") + "<xsl:template name='" + name
                        + "'><xsl:element name='" + name + "'/></xsl:template>"))
                .isEqualTo("<" + name + "/>");
    }

    @Test
    void aLongChainOfGlobalVariablesOrTemplatesNeedsLittleOfTheCallersStack() throws Exception {
        String globals = IntStream.range(0, 1500)
                .mapToObj(i -> "<xsl:variable name='g" + i + "' select='f:f" + i + "()'/><xsl:function name='f:f" + i
                        + "'><xsl:sequence select='$g" + (i + 1) + " + 1'/></xsl:function>")
                .collect(Collectors.joining());
        Unit unit = Runs.optimize("3.0", globals + "<xsl:variable name='g1500' select='/r/@n'/>" + printing("$g0"));
        FutureTask<String> result = new FutureTask<>(() -> Runs.run(unit, "<r n='1'/>"));
        new Thread(null, result, "small", 512 << 10).start();
        assertThat(result.get()).isEqualTo("1501");
    }

    @Test
    void anErrorIsLocatedInTheLastOfHundredsOfModulesBeyondTheLastLineNumber() {
        URIResolver modules = (href, base) -> new StreamSource(
                new StringReader(Stylesheets.module("\n".repeat(href.equals("449") ? 70_000 : 0)
                        + "<xsl:template name='t" + href + "'><xsl:sequence select='error()'/></xsl:template>")),
                "urn:" + href);
        Stylesheet stylesheet = StylesheetCompiler.standard()
                .withResolver(modules)
                .compile(new StreamSource(
                        new StringReader(Stylesheets.module(repeat(450, "<xsl:include href='#'/>", ""))),
                        "file:/test.xsl"));
        SinterException failure = Runs.failure(
                () -> stylesheet.newTransformation().initialTemplate("t449").toValue());
        assertThat(failure.location().systemId()).isEqualTo("urn:449");
        assertThat(failure.location().line()).isEqualTo(70_002);
    }

    @Test
    void anEntryClassHasAsManySettersAsFit() throws ClassNotFoundException {
        List<EntryClass.Setter> setters = IntStream.range(0, 30_000)
                .mapToObj(i -> i == 0 ? "a".repeat(70_000) : "p" + i)
                .map(name -> new EntryClass.Setter(name, name, String.class, false, false))
                .toList();
        Class<?> entry = new MemoryLoader(Map.of("Wide", EntryClass.generate("Wide", setters))).loadClass("Wide");
        assertThat(entry.getDeclaredMethods()).hasSize(10_002);
    }

    private static String repeat(int times, String text, String separator) {
        return IntStream.range(0, times)
                .mapToObj(i -> text.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    private static String rule(String body) {
        return "<xsl:template match='r'>" + body + "</xsl:template>";
    }

    private static String printing(String expression) {
        return rule("<xsl:value-of select=\"" + expression + "\"/>");
    }

    private static String run(String declarations) {
        Unit unit = Runs.optimize("3.0", declarations);
        Runs.classes(unit).values().forEach(SizeTest::checkMethodSizes);
        return Runs.run(unit, "<r n='1'/>");
    }
}
