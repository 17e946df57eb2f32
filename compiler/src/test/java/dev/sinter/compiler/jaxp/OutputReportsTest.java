package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.dom;
import static dev.sinter.compiler.jaxp.Jaxp.identity;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;

/** What users of other engines have reported of their output. */
class OutputReportsTest {
    private static final String HALO = Character.toString(0x1F607);

    @Test
    void aCharacterBeyondTheBasicPlaneIsOneCharacterOrOneReference() throws Exception {
        String document = "<p title='" + HALO + "'>" + HALO + "</p>";
        for (Transformer transformer : List.of(identity(), compile(COPY).newTransformer())) {
            Source source = new DOMSource(dom(document, true));
            for (String method : List.of("xml", "html", "xhtml", "json", "adaptive")) {
                assertThat(written(transformer, source, method, UTF_8))
                        .as(method)
                        .containsPattern("=\\\\?\"" + HALO + "\\\\?\">" + HALO + "<");
            }
            for (String method : List.of("xml", "html", "xhtml", "adaptive")) {
                assertThat(written(transformer, source, method, StandardCharsets.ISO_8859_1))
                        .as(method)
                        .contains("=\"&#128519;\">&#128519;<");
            }
            assertThat(written(transformer, source, "text", UTF_8)).isEqualTo(HALO);
            assertThatThrownBy(() -> written(transformer, source, "text", StandardCharsets.ISO_8859_1))
                    .hasMessageContaining("U+1F607");
        }
    }

    private static String written(Transformer transformer, Source source, String method, Charset encoding)
            throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        transformer.setOutputProperty("method", method);
        transformer.setOutputProperty("encoding", encoding.name());
        transformer.transform(source, new StreamResult(bytes));
        return bytes.toString(encoding);
    }

    @Test
    void indentingWhatIsIndentedAddsNoBlankLinesAndThenChangesNothing() throws Exception {
        String indented =
                "<a>\n  <b>\n    <c>text</c>\n    <!--note-->\n  </b>\n  <p>mixed <i>content</i> </p>\n</a>\n";
        for (Transformer transformer : List.of(identity(), compile(COPY).newTransformer())) {
            transformer.setOutputProperty("indent", "yes");
            assertThat(run(transformer, xml(indented.replace("\n", "\n\n\t")))).isEqualTo(indented);
            assertThat(run(transformer, xml(indented))).isEqualTo(indented);
            assertThat(run(transformer, new DOMSource(dom(indented, true)))).isEqualTo(indented);
        }
    }

    @Test
    void indentingKeepsACdataSectionAsItIs() throws Exception {
        Transformer identity = identity();
        identity.setOutputProperty("indent", "yes");
        assertThat(run(identity, new DOMSource(dom("<a><b><![CDATA[1 < 2]]></b><c><![CDATA[ ]]></c></a>", false))))
                .isEqualTo("<a>\n  <b><![CDATA[1 < 2]]></b>\n  <c><![CDATA[ ]]></c>\n</a>\n");
    }

    @Test
    void aLargeNumberHasNoExponentInXslt1() throws Exception {
        assertThat(run(
                        compile(rootRule("<xsl:value-of select='7 * 1000000'/> <xsl:value-of select='a * 1000000'/>")),
                        "<a>7</a>"))
                .isEqualTo("70000007000000");
    }
}
