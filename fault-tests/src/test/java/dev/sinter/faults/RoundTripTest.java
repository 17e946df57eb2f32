package dev.sinter.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Document;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.faults.grammar.Grammar;
import dev.sinter.runtime.service.CompileOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Parsing what was serialized gives the same tree, both to Sinter's scanner and to the JDK's parser. */
@AddLifecycleHook(Effort.class)
class RoundTripTest {
    /** Copies node by node, where a document writes itself as a whole. */
    private static final Stylesheet IDENTITY = Compilation.of(Compilation.module("3.0", """
                    <xsl:template match="@* | node()"><xsl:copy inherit-namespaces="no"><xsl:apply-templates select="@* | node()"/></xsl:copy></xsl:template>"""), CompileOptions.STANDARD);

    @Property(tries = 500)
    void aDocumentSurvivesBeingWritten(
            @ForAll("documents") String xml, @ForAll("settings") Map<String, String> settings) throws Exception {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Document.parse(text(xml)).writeTo(new StreamResult(written), settings);
        assertSameTree(xml, written.toByteArray());
    }

    @Property(tries = 500)
    void aDocumentSurvivesTheIdentityStylesheet(
            @ForAll("documents") String xml, @ForAll("settings") Map<String, String> settings) throws Exception {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Transformation copying = IDENTITY.newTransformation().source(text(xml));
        settings.forEach(copying::outputProperty);
        copying.writeTo(new StreamResult(written));
        assertSameTree(xml, written.toByteArray());
    }

    @Provide
    Arbitrary<String> documents() {
        return new Grammar("", "markup").texts("document", 120);
    }

    @Provide
    Arbitrary<Map<String, String>> settings() {
        return Combinators.combine(
                        Arbitraries.of("UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII", "windows-1252", "Shift_JIS"),
                        Arbitraries.of("", "a r"),
                        Arbitraries.of("1.0", "1.1"))
                // In XML 1.1, the parser of JDK 17 misses the end of a CDATA section whose text ends in a bracket.
                .filter((encoding, cdata, version) -> cdata.isEmpty() || version.equals("1.0"))
                .as((encoding, cdata, version) ->
                        Map.of("encoding", encoding, "cdata-section-elements", cdata, "version", version));
    }

    private static void assertSameTree(String xml, byte[] written) throws Exception {
        List<String> original = byJdk(xml.getBytes(UTF_8));
        assertThat(byJdk(written)).isEqualTo(original);
        assertThat(TreeListing.of(TreeListing.parse(new StreamSource(new ByteArrayInputStream(written)))))
                .isEqualTo(original);
    }

    private static List<String> byJdk(byte[] xml) throws ParserConfigurationException, SAXException {
        XMLReader reader =
                SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        return TreeListing.of(TreeListing.parse(new SAXSource(reader, new InputSource(new ByteArrayInputStream(xml)))));
    }

    private static StreamSource text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
