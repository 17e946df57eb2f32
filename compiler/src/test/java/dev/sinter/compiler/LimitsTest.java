package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Document;
import dev.sinter.Value;
import dev.sinter.compiler.cli.Main;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is just within each stated limit works, what is beyond it is refused, and the setting that the refusal names lifts it. */
class LimitsTest {
    private static final String COUNT_DOWN = "<xsl:function name='xs:f' xmlns:xs='urn:f'><xsl:param name='n'/>"
            + "<xsl:sequence select='if ($n = 0) then 0 else %s xs:f($n - 1)'/></xsl:function>";

    @TempDir
    Path folder;

    static Stream<Arguments> limits() {
        return Stream.of(
                limit(Limit.ELEMENT_DEPTH, 100_000, n -> parse("<e>".repeat(n) + "</e>".repeat(n))),
                limit(
                        Limit.ATTRIBUTES,
                        10_000,
                        n -> parse(IntStream.range(0, n)
                                .mapToObj(i -> " a" + i + "=''")
                                .collect(Collectors.joining("", "<e", "/>")))),
                limit(
                        Limit.ENTITY_DEPTH,
                        100,
                        n -> parse(IntStream.range(1, n)
                                .mapToObj(i -> "<!ENTITY e" + i + " '&e" + (i + 1) + ";'>")
                                .collect(Collectors.joining(
                                        "", "<!DOCTYPE a [", "<!ENTITY e" + n + " 'x'>]><a b='&e1;'/>")))),
                limit(Limit.NAME_LENGTH, 100_000, n -> parse("<" + "e".repeat(n) + "/>")),
                limit(Limit.EXPRESSION_DEPTH, 10_000, n -> evaluate("", "(".repeat(n - 1) + 1 + ")".repeat(n - 1))),
                limit(Limit.JSON_DEPTH, 1000, n -> Value.parseJson("[".repeat(n) + "]".repeat(n))),
                limit(
                        Limit.REGEX_DEPTH,
                        250,
                        n -> evaluate("", "matches(., '" + "(".repeat(n) + "i" + ")".repeat(n) + "')")));
    }

    private static Arguments limit(Limit limit, int value, IntConsumer attempt) {
        return Arguments.of(limit, value, attempt);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("limits")
    void eachHoldsAtItsStatedValue(Limit limit, int value, IntConsumer attempt) {
        attempt.accept(value);
        assertRefused(limit, () -> attempt.accept(value + 1));
        with(limit, "0", () -> attempt.accept(value + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void theScannerAndTheParserObeyALowerSettingAlike(String version) {
        String start = "<?xml version='" + version + "'?><!DOCTYPE a [<!ENTITY e '<b>0123456789</b>'>]>";
        Runnable parse = () -> parse(start + "<a><a>" + "&e;".repeat(100) + "</a></a>");
        with(Limit.ELEMENT_DEPTH, "3", parse);
        with(Limit.ELEMENT_DEPTH, "2", () -> assertRefused(Limit.ELEMENT_DEPTH, parse));
        with(Limit.ENTITY_REFERENCES, "110", parse);
        with(Limit.ENTITY_REFERENCES, "90", () -> assertRefused(Limit.ENTITY_REFERENCES, parse));
        with(Limit.ENTITY_TEXT, "2000", parse);
        with(Limit.ENTITY_TEXT, "900", () -> assertRefused(Limit.ENTITY_TEXT, parse));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void aLargeDocumentMayUseEntitiesInProportion(String version) {
        String start = "<?xml version='" + version + "'?><!DOCTYPE a [<!ENTITY e '0123456789'>]>";
        assertThat(parse(start + "<a>" + "&e;".repeat(600_000) + "</a>").stringValue())
                .hasSize(6_000_000);
    }

    @Test
    void aSmallDocumentMayConsistOfLargeExternalEntities() throws IOException {
        Stylesheets.write(folder.resolve("chapter.xml"), "x".repeat(6_000_000));
        Path book = Stylesheets.write(
                folder.resolve("book.xml"), "<!DOCTYPE a [<!ENTITY c SYSTEM 'chapter.xml'>]><a>&c;</a>");
        assertThat(Document.parse(new StreamSource(book.toFile())).stringValue())
                .hasSize(6_000_000);
    }

    @Test
    void recursionHasASettingForEachKind() {
        Runnable deep = () -> evaluate(COUNT_DOWN.formatted("1 +"), "Q{urn:f}f(20000)");
        with(Limit.STACK, "1", () -> assertRefused(Limit.STACK, deep));
        with(Limit.STACK, "16", deep);
        Runnable loop = () -> evaluate(COUNT_DOWN.formatted(""), "Q{urn:f}f(2500000)");
        with(Limit.TAIL_CALLS, "2", () -> assertRefused(Limit.TAIL_CALLS, loop));
        with(Limit.TAIL_CALLS, "3", loop);
    }

    @Test
    void aGroupMayRepeatFarMoreOftenThanTheCallersStackAllows() {
        assertThat(evaluate(
                        "<xsl:variable name='s' select=\"string-join((1 to 10000) ! 'ab') || ',c'\"/>",
                        "matches($s, '^(ab|b)*,c$'), replace($s, '(ab|b)+', 'x'), tokenize($s, '(ab|b)+,')[2],"
                                + " analyze-string($s, '(ab|b)+')/*[2]"))
                .isEqualTo("true x,c c ,c");
    }

    @Test
    void theSizeOfATreeCanBeLimited() {
        Runnable source = () -> parse("<a>" + "<b/>".repeat(100_000) + "</a>");
        Runnable temporary = () -> evaluate(
                "<xsl:variable name='v'><xsl:for-each select='1 to 300000'><b/></xsl:for-each></xsl:variable>",
                "count($v/*)");
        with(Limit.TREE, "1", () -> assertRefused(Limit.TREE, source));
        with(Limit.TREE, "2", source);
        with(Limit.TREE, "2", () -> assertRefused(Limit.TREE, temporary));
    }

    @Test
    void aSettingThatIsNoNumberIsNamed() {
        with(
                Limit.ELEMENT_DEPTH,
                "deep",
                () -> assertThatThrownBy(() -> parse("<a/>"))
                        .isInstanceOf(SinterException.class)
                        .hasMessageContainingAll("jdk.xml.maxElementDepth", "'deep'"));
    }

    @Test
    void refusalsWorkInASmallHeap() throws Exception {
        String laughs = IntStream.range(0, 12)
                .mapToObj(i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>")
                .collect(Collectors.joining("", "<!DOCTYPE a [<!ENTITY e0 'ha'>", "]>"));
        String wide = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(50_000) + "'>]>";
        List<String> documents = List.of(
                laughs + "<a>&e12;</a>",
                wide + "<a>" + "&e;".repeat(50_000) + "</a>",
                wide + "<a b='" + "&e;".repeat(50_000) + "'/>",
                "<a>".repeat(500_000),
                "<endless/>",
                "<huge/>");
        Path stylesheet = Stylesheets.write(folder.resolve("s.xsl"), Stylesheets.module("""
                <xsl:template match='endless'><xsl:apply-templates select='.'/>.</xsl:template>
                <xsl:template match='huge'>
                  <xsl:variable name='v'><xsl:for-each select='1 to 2000000000'><b/></xsl:for-each></xsl:variable>
                  <xsl:value-of select='count($v/*)'/>
                </xsl:template>"""));
        List<String> command = new ArrayList<>(List.of(
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                stylesheet.toString()));
        for (String document : documents) {
            command.add(Stylesheets.write(folder.resolve(command.size() + ".xml"), document)
                    .toString());
        }
        assertThat(Stylesheets.java(command.toArray(String[]::new)).lines().filter(line -> line.contains("SNTR0002")))
                .zipSatisfy(
                        List.of(
                                "entityExpansionLimit",
                                "totalEntitySizeLimit",
                                "totalEntitySizeLimit",
                                "maxElementDepth",
                                "maxStackMegabytes",
                                "-Xmx"),
                        (line, setting) -> assertThat(line).contains(setting));
    }

    @ParameterizedTest
    @EnumSource
    void theManualStatesEach(Limit limit) throws IOException {
        assertThat(Files.readAllLines(Path.of("../docs/security.md")))
                .anySatisfy(row ->
                        assertThat(row).contains(limit.property(), String.format(Locale.ROOT, "| %,d", limit.value())));
    }

    private static void assertRefused(Limit limit, Runnable attempt) {
        assertThatThrownBy(attempt::run)
                .hasMessageContaining(limit.property())
                .isInstanceOfSatisfying(
                        SinterException.class, error -> assertThat(error.code()).isEqualTo(Fault.LIMIT));
    }

    private static void with(Limit limit, String value, Runnable action) {
        System.setProperty(limit.property(), value);
        try {
            action.run();
        } finally {
            System.clearProperty(limit.property());
        }
    }

    private static Document parse(String text) {
        return Document.parse(new StreamSource(new StringReader(text)));
    }

    private static String evaluate(String declarations, String expression) {
        String text = Stylesheets.module(declarations + Stylesheets.printing(expression));
        return Stylesheets.run(StylesheetCompiler.standard().compile(new StreamSource(new StringReader(text))));
    }
}
