package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Document;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.Value;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private static Transformation of(String declarations) {
        String text = "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:f='urn:f'>"
                + declarations + "</xsl:stylesheet>";
        return StylesheetCompiler.standard()
                .compile(new StreamSource(new StringReader(text)))
                .newTransformation();
    }

    private static Value call(String body, Object argument) {
        return of("<xsl:function name='f:f' visibility='public'><xsl:param name='x'/><xsl:sequence select=\"" + body
                        + "\"/></xsl:function>")
                .initialFunction("{urn:f}f", argument)
                .toValue();
    }

    @Test
    void javaValuesComeBackAsTheyWent() {
        Map<String, Object> all = Map.of(
                "numbers", List.of(1L, BigInteger.TEN.pow(30), new BigDecimal("1.5"), 2.5, 0.5f),
                "times",
                        List.of(
                                LocalDate.of(2026, 2, 28),
                                LocalTime.NOON,
                                Duration.ofMillis(-1500),
                                OffsetDateTime.parse("2026-01-01T10:00+02:00")),
                "others", List.of(true, "text", new QName("urn:f", "n"), Map.of()));
        assertThat(call("$x", all).toJava()).isEqualTo(all);
        assertThat(Value.of(new byte[] {1, -1}).toJava()).isEqualTo(new byte[] {1, -1});
    }

    @Test
    void aCollectionIsASequenceOutsideAMapAndAnArrayInside() {
        assertThat(call("count($x), $x?a instance of array(*)", List.of(Map.of("a", List.of(1)), Map.of()))
                        .toJava())
                .isEqualTo(List.of(2L, true));
    }

    @Test
    void aNodeOfOneRunKeepsItsAncestorsInAnother() {
        Value inner =
                call("$x//b", Document.parse(new StreamSource(new StringReader("<a xmlns:p='u'><c/><b>t</b></a>"))));
        assertThat(inner.typeName()).isEqualTo("element(b)");
        assertThat(call("name($x/..), count($x/namespace::*), $x/self::b", inner)
                        .stringValue())
                .isEqualTo("a 2 t");
    }

    @Test
    void aFunctionOfOneRunReadsTheNodesOfAnother() {
        Value function = call("function($e) { $e/wanted }", List.of());
        assertThat(call(
                                "$x(parse-xml('&lt;r>&lt;other/>&lt;wanted>w&lt;/wanted>&lt;/r>')/r[other])/self::wanted",
                                function)
                        .stringValue())
                .isEqualTo("w");
    }

    @Test
    void jsonIsASourceAndAResult() {
        StringWriter json = new StringWriter();
        of("<xsl:output method='json'/><xsl:template match='.'><xsl:sequence select='array { reverse(?n?*) }'/></xsl:template>")
                .source(Value.parseJson("{\"n\": [1, \"a\"]}"))
                .writeTo(new StreamResult(json));
        assertThat(json).hasToString("[\"a\",1]");
    }

    @Test
    void theFirstTemplateTakesParameters() {
        Transformation transformation = of("""
                <xsl:template name='t' match='.'>
                  <xsl:param name='a'/><xsl:param name='b' tunnel='yes'/><xsl:sequence select='., $a, $b'/>
                </xsl:template>""")
                .source(Value.of(1))
                .templateParameter("a", 2)
                .tunnelParameter("b", Value.atomic("gYear", "2026"));
        assertThat(transformation.toValue().stringValue()).isEqualTo("1 2 2026");
        assertThat(transformation.initialSelection(List.of(7, 8)).toValue()).hasSize(6);
        assertThat(transformation.initialTemplate("t").toValue().stringValue()).isEqualTo("1 2 2026");
    }

    @Test
    void aPrivateFunctionCannotStartARun() {
        assertThatThrownBy(() -> of("<xsl:function name='f:f'/>")
                        .initialFunction("{urn:f}f")
                        .toValue())
                .hasMessageContaining("XTDE0041");
    }

    @Test
    void theTreeOfAnInitialSelectionIsStripped() {
        StylesheetCompiler compiler = StylesheetCompiler.standard();
        Value nodes = compiler.compile(new StreamSource(new StringReader(Stylesheets.module(
                        "<xsl:template match='/'><xsl:sequence select='a/node()'/></xsl:template>"))))
                .newTransformation()
                .source(new StreamSource(new StringReader("<a> <b/> <c/>x</a>")))
                .toValue();
        Stylesheet stripping = compiler.compile(
                new StreamSource(
                        new StringReader(
                                Stylesheets.module(
                                        "<xsl:strip-space elements='*'/><xsl:template match='node()'><xsl:value-of select='name(), count(../node())' separator=''/></xsl:template>"))));
        assertThat(stripping
                        .newTransformation()
                        .initialSelection(nodes)
                        .toDocument()
                        .stringValue())
                .isEqualTo("b3c33");
    }
}
