package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.Document;
import dev.sinter.ExtensionElement;
import dev.sinter.ExtensionFunction;
import dev.sinter.Stylesheet;
import dev.sinter.Value;
import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.Extensions;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

public class ExtensionsTest {
    private static final StylesheetCompiler REGISTERED =
            StylesheetCompiler.standard().withExtension(Sample.class);
    private static final StylesheetCompiler JAVA = StylesheetCompiler.standard().withJavaCalls(true);

    public static final class Sample {
        private int count;

        public int next() {
            return ++count;
        }

        @ExtensionFunction("{urn:x}twice")
        public static long twice(long number) {
            return 2 * number;
        }

        @ExtensionFunction("{urn:x}twice")
        public static List<String> twice(String first, BigDecimal second) {
            return List.of(first, second.add(second).toString());
        }

        @ExtensionFunction("{urn:x}same")
        public static Value same(Value value) {
            return value;
        }

        @ExtensionFunction("{urn:x}hold")
        public static void hold(AtomicReference<Value> holder, Value value) {
            holder.set(value);
        }

        @ExtensionFunction("{urn:x}dom")
        public static String dom(Element element, NodeList nodes) {
            return element.getTagName() + nodes.getLength() + nodes.item(0).getTextContent();
        }

        @ExtensionFunction("{urn:x}fail")
        public static String fail() throws IOException {
            throw new IOException("no luck");
        }

        @ExtensionElement("{urn:x}show")
        public static String show(Map<String, String> attributes, Document content, Value context) {
            return attributes + content.stringValue() + context.typeName();
        }
    }

    public static final class NotStatic {
        @ExtensionFunction("{urn:x}f")
        public void f() {}
    }

    /** The body is on line 2. */
    private static Source stylesheet(String version, String body) {
        return new StreamSource(new StringReader(
                "<xsl:stylesheet version='" + version + "' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
                        + " xmlns:x='urn:x' extension-element-prefixes='x' xmlns:java='http://xml.apache.org/xalan/java'"
                        + " xmlns:math='xalan://java.lang.Math' xmlns:util='http://xml.apache.org/xalan/java/java.util'"
                        + " xmlns:sample='xalan://dev.sinter.compiler.ExtensionsTest.Sample'><xsl:param name='p'/>"
                        + "<xsl:template match='/'>\n" + body + "</xsl:template></xsl:stylesheet>"));
    }

    private static String valueOf(String expression) {
        return "<xsl:value-of separator=',' select=\"" + expression + "\"/>";
    }

    private static String run(StylesheetCompiler compiler, String version, String body) {
        return Stylesheets.run(compiler.compile(stylesheet(version, body)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x:twice(21), x:twice(a, 0.1) => 42,input,0.2
            x:same(a) is a, x:same(map{1: 2})(1) => true,2
            (1, 2) ! x:twice#1(.), x:twice(?, 1)('s') => 2,4,s,2
            x:dom(a, (a/text(), a)) => a2input
            function-available('x:twice', 2), function-available('x:twice', 3), element-available('x:show') => true,false,true
            """)
    void aRegisteredFunctionIsCalledWithConvertedArguments(String expression, String expected) {
        assertThat(run(REGISTERED, "3.0", valueOf(expression))).isEqualTo(expected);
    }

    @Test
    void aRegisteredFunctionIsKnownToUseWhenAndToXslEvaluate() {
        assertThat(run(
                        REGISTERED,
                        "3.0",
                        "<xsl:evaluate use-when='function-available(\"x:twice\")' xpath='\"x:twice(2)\"'/>"))
                .isEqualTo("4");
    }

    @Test
    void anElementGetsItsAttributesItsContentAndTheContextItem() {
        String body = "<x:show n='{1 + 1}'>c<xsl:fallback>f</xsl:fallback></x:show>";
        assertThat(run(REGISTERED, "1.0", body + body)).isEqualTo("{n=2}cdocument-node()".repeat(2));
        assertThat(run(StylesheetCompiler.standard(), "1.0", body)).isEqualTo("f");
    }

    @Test
    void anExceptionIsALocatedErrorThatCanBeCaught() {
        SinterException error =
                catchThrowableOfType(SinterException.class, () -> run(REGISTERED, "3.0", valueOf("x:fail()")));
        assertThat(error)
                .hasMessageContaining("XTDE1420")
                .hasMessageContaining("x:fail")
                .hasCauseInstanceOf(IOException.class);
        assertThat(error.location().line()).isEqualTo(2);
        assertThat(run(REGISTERED, "3.0", "<xsl:try select='x:twice(a)'><xsl:catch>caught</xsl:catch></xsl:try>"))
                .isEqualTo("caught");
    }

    @Test
    void aParameterCarriesAJavaObjectAndNodesOutliveTheirRun() {
        Stylesheet stylesheet =
                REGISTERED.compile(stylesheet("1.0", "<xsl:variable name='unread' select='x:hold($p, a)'/>"));
        AtomicReference<Value> first = new AtomicReference<>();
        Stylesheets.run(stylesheet.newTransformation().parameter("p", first));
        stylesheet
                .newTransformation()
                .parameter("p", new AtomicReference<>())
                .source(new StreamSource(new StringReader("<a>other</a>")))
                .toDocument();
        assertThat(first.get().stringValue()).isEqualTo("input");
    }

    @Test
    void aWronglyDeclaredClassIsNamed() {
        assertThatThrownBy(() -> run(StylesheetCompiler.standard().withExtension(NotStatic.class), "3.0", ""))
                .hasMessageContaining("SNTR0006")
                .hasMessageContaining("NotStatic.f must be public and static");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            math:max(1, 2.5), math:abs(-3), java:java.lang.Integer.to-hex-string(255) => 2.5,3,ff
            java:java.lang.String.valueOf(1), java:java.lang.String.valueOf(true()), java:toUpperCase(string(a)) => 1.0,true,INPUT
            java:append(java:append(java:java.lang.StringBuilder.new('a'), a), 'z') => ainputz
            java:size(java:java.util.List.of('a', 'b')), java:next(java:iterator(util:List.of('c'))) => 2,c
            java:format(java:java.text.SimpleDateFormat.new('yyyy'), util:Date.new(1000000000000)) => 2001
            sample:next(), sample:next(), sample:next(sample:new()) => 1,2,1
            function-available('math:max'), function-available('math:most'), function-available('java:no.Such.thing') => true,false,false
            """)
    void aJavaMethodIsChosenAsXalanChoosesIt(String expression, String expected) {
        assertThat(run(JAVA, "1.0", valueOf(expression))).isEqualTo(expected);
    }

    @Test
    void callsInVariablesHappenInOrderWhetherOrNotTheyAreRead() {
        assertThat(run(JAVA, "1.0", """
                <xsl:variable name='list' select='util:ArrayList.new()'/>
                <xsl:variable name='before' select='java:size($list)'/>
                <xsl:for-each select='1 to 2'><xsl:variable name='unread' select='java:add($list, "x")'/></xsl:for-each>
                <xsl:value-of select='concat($before, $list)'/>""")).isEqualTo("0[x, x]");
    }

    @Test
    void aMethodIsBoundAtCompileTimeWhereTheTypesAllow() {
        assertThat(bridges("math:max(count(*), 2)")).contains("(DD)D").doesNotContain("choose");
        assertThat(bridges("math:max($p, 2)")).contains("choose");
    }

    private static String bridges(String expression) {
        CompileOptions options = CompileOptions.STANDARD.withExtensions(Extensions.NONE.withJavaCalls(true));
        byte[] bytes = Compiled.of(stylesheet("1.0", valueOf(expression)), Resources.standard(), options, null)
                .classes()
                .get("sinter.Compiled$Java");
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    @Test
    void javaCallsAreOffUnlessEnabled() {
        assertThat(run(REGISTERED, "1.0", valueOf("function-available('math:max')")))
                .isEqualTo("false");
        for (String version : List.of("1.0", "3.0")) {
            assertThatThrownBy(() -> run(REGISTERED, version, valueOf("math:max(1, 2)")))
                    .hasMessageContaining("jdk.xml.enableExtensionFunctions");
        }
    }

    @Test
    void theCacheTellsCompilationsWithOtherExtensionsApart(@TempDir Path cache) {
        String body = valueOf("function-available('x:twice'), function-available('math:max')");
        assertThat(Stream.of(REGISTERED, StylesheetCompiler.standard(), JAVA, REGISTERED)
                        .map(compiler -> run(compiler.withCache(cache), "1.0", body)))
                .containsExactly("true,false", "false,false", "false,true", "true,false");
    }
}
