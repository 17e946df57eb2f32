package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Document;
import dev.sinter.Transformation;
import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of these runs would take hours. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final String FUNCTIONS = """
            <xsl:function name='Q{f}twice'><xsl:param name='n'/>
              <xsl:sequence select='if ($n lt 1) then 1 else Q{f}twice($n - 1) + Q{f}twice($n - 2)'/></xsl:function>
            <xsl:function name='Q{f}loop'><xsl:param name='n'/>
              <xsl:sequence select='if ($n = 1) then 1 else Q{f}loop(3 * $n)'/></xsl:function>
            <xsl:function name='Q{f}deep'><xsl:param name='n'/>
              <xsl:sequence select='if ($n = 0) then Q{f}twice(99) else 1 + Q{f}deep($n - 1)'/></xsl:function>
            """.replace("\n", "");
    private static final String ENDLESS = "Q{f}twice(count(//*))";
    private static final Document SOURCE =
            Document.parse(new StreamSource(new StringReader("<r>" + "<a>a</a>".repeat(2000) + "</r>")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q{f}twice(count(//*) idiv 20)",
                "Q{f}loop(count(//*))",
                "Q{f}deep(20000)",
                "count(for $a in r/a, $b in r/a, $c in r/a, $d in r/a return $d[. = $a or . = $b or . = $c])",
                "count(//a[following::a[preceding::a[following::a[preceding::b]]]])",
                "sum((1 to 2000000000) ! sum(1 to .))",
                "matches(., '^(.*a){12}b')",
                "replace(., '(.*a){12}b', '')",
                "tokenize(., '(.*a){12}b')",
                "analyze-string(., '(.*a){12}b')",
                "Q{http://exslt.org/regular-expressions}test(., '(.*a){12}b')"
            })
    void aTimeLimitStopsARunAtItsPlace(String expression) {
        Transformation transformation =
                transformation(FUNCTIONS + Stylesheets.printing(expression)).timeLimit(Duration.ofMillis(50));
        assertThatThrownBy(transformation::toDocument).isInstanceOfSatisfying(SinterException.class, error -> {
            assertThat(error).hasMessageContainingAll("SNTR0002", "time limit of 0.05 s");
            assertThat(error.location().line()).isEqualTo(2);
        });
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void norCanTemplatesThatDoNotRecurOrATryEscapeIt() {
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "<xsl:template name='t" + i + "'>"
                        + ("<xsl:call-template name='t" + (i + 1) + "'/>").repeat(4) + "</xsl:template>")
                .collect(Collectors.joining());
        Transformation transformation = transformation(
                doubling + "<xsl:template name='t30'><xsl:if test='@a'>a</xsl:if></xsl:template>"
                        + "<xsl:template match='/'><xsl:try><xsl:call-template name='t0'/><xsl:catch/></xsl:try></xsl:template>");
        assertThatThrownBy(transformation.timeLimit(Duration.ofMillis(50))::toValue)
                .hasMessageContaining("time limit");
    }

    @Test
    void aRunWithinItsLimitIsNotDisturbed() {
        assertThat(transformation(Stylesheets.printing("count(//a)"))
                        .timeLimit(Duration.ofDays(1_000_000))
                        .toDocument()
                        .stringValue())
                .isEqualTo("2000");
    }

    @Test
    void anInterruptStopsARunAndStaysSet() {
        Transformation transformation = transformation(
                        FUNCTIONS + "<xsl:template match='/'><xsl:message/><xsl:value-of select='" + ENDLESS
                                + "'/></xsl:template>")
                .messages((content, terminates) -> Thread.currentThread().interrupt());
        assertThatThrownBy(transformation::toDocument).hasMessageContaining("SNTR0008");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void jaxpTakesADurationOrSeconds() throws TransformerException {
        TransformerFactory factory = new SinterTransformerFactory();
        for (Object limit : List.of(Duration.ofMillis(50), "0.05", 0.05)) {
            factory.setAttribute(SinterTransformerFactory.TIME_LIMIT, limit);
            Transformer transformer =
                    factory.newTransformer(source(FUNCTIONS + Stylesheets.printing("Q{f}twice(99 + count(*))")));
            assertThatThrownBy(() -> transformer.transform(Stylesheets.document(), new DOMResult()))
                    .hasMessageContaining("time limit of 0.05 s");
        }
        for (Object limit : List.of("soon", 0, Duration.ofSeconds(-1))) {
            assertThatThrownBy(() -> factory.setAttribute(SinterTransformerFactory.TIME_LIMIT, limit))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    private static Source source(String declarations) {
        return new StreamSource(new StringReader(Stylesheets.module(declarations)));
    }

    private static Transformation transformation(String declarations) {
        return StylesheetCompiler.standard()
                .compile(source(declarations))
                .newTransformation()
                .source(SOURCE);
    }
}
