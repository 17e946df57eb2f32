package dev.sinter.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.RandomXml;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.Trees;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerializerTest {
    private static final String BARE = "omit-xml-declaration=yes;";

    private static OutputFormat format(String settings, boolean recovers) {
        Map<String, String> properties = new HashMap<>();
        for (String setting : settings.split(";")) {
            if (!setting.isEmpty()) {
                properties.put(setting.split("=")[0], setting.split("=")[1]);
            }
        }
        return new OutputFormat(properties, recovers);
    }

    private static String write(String settings, boolean recovers, Consumer<Output> events) {
        StringWriter text = new StringWriter();
        ResultOutput out = ResultOutput.to(text, format(settings, recovers));
        events.accept(out);
        out.finish();
        return text.toString();
    }

    private static String copy(String settings, String xml) {
        return write(settings, false, out -> out.copy(Trees.parse(xml), 0, true));
    }

    private static byte[] bytes(String settings, Tree tree) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        ResultOutput out = ResultOutput.to(stream, format(settings, false));
        out.copy(tree, 0, true);
        out.finish();
        return stream.toByteArray();
    }

    private static Tree reread(byte[] xml) {
        return Resources.standard().parse(new StreamSource(new ByteArrayInputStream(xml)), Trees.forest());
    }

    private static StartTag tag(String name, String attribute, String value) {
        return new StartTag(Name.of(name), Namespaces.NONE, new Name[] {Name.of(attribute)}, new String[] {value});
    }

    @Test
    void whatIsWrittenReadsBackTheSameAndIndentingTwiceChangesNothing() {
        Random random = new Random(3);
        int written = 0;
        for (int round = 0; round < 2000; round++) {
            Tree tree;
            try {
                tree = Trees.parse(RandomXml.document(random));
            } catch (SinterException illFormed) {
                continue;
            }
            for (String settings : List.of("", "encoding=UTF-16", "cdata-section-elements=a b {u}a")) {
                assertThat(Trees.describe(reread(bytes(settings, tree)))).isEqualTo(Trees.describe(tree));
            }
            byte[] indented = bytes("indent=yes", tree);
            assertThat(new String(bytes("indent=yes", reread(indented)), StandardCharsets.UTF_8))
                    .isEqualTo(new String(indented, StandardCharsets.UTF_8));
            written++;
        }
        assertThat(written).isGreaterThan(1000);
    }

    @Test
    void aResultLongerThanTheBufferIsWhole() {
        String xml =
                "<a>" + "<b c=\"é\"/><d>日本</d>".repeat(9000) + "xé&amp;".repeat(30_000) + "y".repeat(70_000) + "</a>";
        assertThat(copy(BARE, xml)).isEqualTo(xml);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            standalone=yes | <a/> | <?xml version="1.0" encoding="UTF-8" standalone="yes"?><a/>
            doctype-system=s;doctype-public=p;omit-xml-declaration=yes | <!--c--><a/> | <!--c--><!DOCTYPE a PUBLIC "p" "s"><a/>
            encoding=ISO-8859-1;omit-xml-declaration=yes | <a b='😇é'>😇é</a> | <a b="&#128519;é">&#128519;é</a>
            cdata-section-elements=a;encoding=US-ASCII;omit-xml-declaration=yes | <a>]]&gt;é</a> | <a><![CDATA[]]]]><![CDATA[>]]>&#233;</a>
            method=text | <a b='c'>&lt;<!--d-->😇</a> | <😇
            indent=no | <?p d?><HTML><Br/><p/></HTML> | <?p d><!DOCTYPE HTML><HTML><Br><p></p></HTML>
            method=html;indent=no | <p a='&lt;&amp;{&amp;'>&#160;&lt;<script>a&lt;b</script></p> | <p a="<&{&amp;">&nbsp;&lt;<script>a<b</script></p>
            method=html;indent=no | <a href='é x' title='é' hidden='HIDDEN' id='id'/> | <a href="%C3%A9 x" title="é" hidden id="id"></a>
            method=html;indent=no;escape-uri-attributes=no | <a href='é'><x:y xmlns:x='u'/></a> | <a href="é"><x:y xmlns:x="u"/></a>
            method=html;indent=no;media-type=a/b | <head><meta HTTP-EQUIV='content-type'/><meta/></head> | <head><meta http-equiv="Content-Type" content="a/b; charset=UTF-8"><meta></head>
            method=html;indent=no;include-content-type=no;doctype-public=p | <head/> | <!DOCTYPE html PUBLIC "p"><head></head>
            indent=no;omit-xml-declaration=yes | <html xmlns='http://www.w3.org/1999/xhtml'><br/><p/></html> | <html xmlns="http://www.w3.org/1999/xhtml"><br /><p></p></html>
            """)
    void parametersShapeTheResult(String settings, String xml, String expected) {
        assertThat(copy(settings, xml)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            encoding=none | <a/> | SESU0007
            version=9 | <a/> | SESU0013
            indent=maybe | <a/> | SEPM0016
            standalone=yes;omit-xml-declaration=yes | <a/> | SEPM0009
            undeclare-prefixes=yes | <a/> | SEPM0010
            encoding=ISO-8859-1 | <a><!--long enough for a word, é, and €--></a> | SERE0008
            encoding=US-ASCII | <é/> | SERE0008
            encoding=US-ASCII | <a><!--é--></a> | SERE0008
            method=xml | <?xml version='1.1'?><a>&#1;</a> | SERE0006
            method=html;version=4.0 | <a>&#x80;</a> | SERE0014
            method=html | <a><?p >?></a> | SERE0015
            method=json;json-node-output-method=json | <a/> | SEPM0016
            """)
    void errorsHaveTheirCodes(String settings, String xml, String code) {
        assertThatThrownBy(() -> copy(settings, xml)).hasMessageStartingWith(code);
    }

    @Test
    void aDoctypeNeedsOneRootUnlessErrorsAreRecovered() {
        Consumer<Output> twice = out -> {
            out.copy(Trees.parse("<a/>"), 0, true);
            out.copy(Trees.parse("<a/>"), 0, true);
        };
        assertThatThrownBy(() -> write("doctype-system=s", false, twice)).hasMessageStartingWith("SEPM0004");
        assertThat(write(BARE + "doctype-system=s", true, twice)).isEqualTo("<!DOCTYPE a SYSTEM \"s\"><a/><a/>");
    }

    @Test
    void indentationLeavesMixedAndPreservedContentAlone() {
        assertThat(copy(
                        "indent=yes",
                        "<a> <b>x<c><d/></c></b>\n\n<!--e--><f> </f><g xml:space='preserve'><h/></g></a>"))
                .isEqualTo("""
                        <?xml version="1.0" encoding="UTF-8"?>
                        <a>
                          <b>x<c><d/></c></b>
                          <!--e-->
                          <f> </f>
                          <g xml:space="preserve"><h/></g>
                        </a>
                        """);
        assertThat(copy("version=4.0", "<html><body><p><b>x</b> <i>y</i></p><pre><p/></pre></body></html>"))
                .isEqualTo("""
                        <html>
                          <body>
                            <p><b>x</b> <i>y</i></p>
                            <pre><p></p></pre>
                          </body>
                        </html>
                        """);
    }

    @Test
    void literalMarkupTakesMoreAttributesAndIsEscapedWhereItMust() {
        Consumer<Output> events = out -> {
            out.startElement(tag("p", "a", "1"));
            out.startElement(tag("input", "checked", "checked"));
            out.attribute(Name.of("b"), "\"\n");
            out.endElement();
            out.startElement(tag("p", "a", "1"));
            out.attribute(Name.of("a"), "2");
            out.text(new LiteralText("plain text, more than two words"));
            out.endElement();
            out.startElement(tag("p", "a", "<"));
            out.text(new LiteralText("&"));
            out.unescapedText("<&>");
            out.endElement();
            out.endElement();
        };
        assertThat(write(BARE, false, events))
                .isEqualTo("<p a=\"1\"><input checked=\"checked\" b=\"&quot;&#10;\"/>"
                        + "<p a=\"2\">plain text, more than two words</p><p a=\"&lt;\">&amp;<&></p></p>");
        assertThat(write("method=html;indent=no", true, events)).contains("<input checked b=", "<p a=\"<\">");
    }

    @Test
    void html5WritesSvgWithoutAPrefixUnlessAnAttributeHasIt() {
        String svg = "http://www.w3.org/2000/svg";
        assertThat(copy(
                        "method=html;indent=no",
                        "<p xmlns:s='" + svg + "'><s:svg><s:g s:a='1'>x</s:g><b/></s:svg></p>"))
                .isEqualTo("<p><svg xmlns=\"" + svg + "\"><g xmlns:s=\"" + svg
                        + "\" s:a=\"1\">x</g><b xmlns=\"\"></b></svg></p>");
    }

    @Test
    void copiesUndeclareTheDefaultNamespaceAndClashingPrefixesAreRenamed() {
        assertThat(write(BARE, false, out -> {
                    out.startElement(new Name("", "u", "r"), Namespaces.NONE.with("p", "v"));
                    out.attribute(new Name("p", "w", "a"), "");
                    out.copy(Trees.parse("<a><b/></a>"), 0, true);
                    out.copy(Trees.parse("<p:a xmlns:p='v'><b/></p:a>"), 0, true);
                    out.endElement();
                }))
                .isEqualTo("<r xmlns:p=\"v\" xmlns=\"u\" xmlns:p_0=\"w\" p_0:a=\"\">"
                        + "<a xmlns=\"\"><b/></a><p:a><b xmlns=\"\"/></p:a></r>");
    }

    @Test
    void textBeforeTheFirstElementMeansXml() {
        assertThat(write(BARE, true, out -> {
                    out.text("x");
                    out.copy(Trees.parse("<html><br/></html>"), 0, true);
                }))
                .isEqualTo("x<html><br/></html>");
    }

    @Test
    void anUnencodableCharacterInACommentIsAReferenceIfErrorsAreRecovered() {
        assertThat(write(BARE + "encoding=US-ASCII", true, out -> out.comment("a😇b")))
                .isEqualTo("<!--a&#128519;b-->");
    }

    @Test
    void byteOrderMarksAreWrittenOnce() {
        Tree tree = Trees.parse("<a>x</a>");
        assertThat(bytes("method=text;encoding=UTF-16", tree)).containsExactly(0xFE, 0xFF, 0, 'x');
        assertThat(bytes("method=text;byte-order-mark=yes", tree)).containsExactly(0xEF, 0xBB, 0xBF, 'x');
    }
}
