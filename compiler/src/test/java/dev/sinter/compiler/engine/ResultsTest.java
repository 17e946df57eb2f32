package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Transformation;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static final String MAPS = """
            <xsl:character-map name='base'>
              <xsl:output-character character='a' string='base'/><xsl:output-character character='q' string='"'/>
            </xsl:character-map>
            <xsl:character-map name='m' use-character-maps='base'>
              <xsl:output-character character='a' string='&lt;A>'/>
            </xsl:character-map>
            """;

    @TempDir
    Path folder;

    @Test
    void secondaryResultsGoBesideThePrincipalOne() {
        transformation("""
                <xsl:output name='plain' method='text'/>
                <xsl:template match='/'>
                  <index><xsl:for-each select='1 to 2'>
                    <xsl:result-document href='parts/{.}.txt' format='plain'><p><xsl:value-of select='.'/></p></xsl:result-document>
                  </xsl:for-each></index>
                </xsl:template>""").writeTo(new StreamResult(folder.resolve("index.xml").toFile()));

        assertThat(folder.resolve("index.xml")).content().endsWith("<index/>");
        assertThat(folder.resolve("parts/1.txt")).hasContent("1");
        assertThat(folder.resolve("parts/2.txt")).hasContent("2");
    }

    @Test
    void nothingIsWrittenAboveTheFolderOrThroughALink() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("up"), folder);
        for (String href : List.of("../out.xml", "%2E%2E/out.xml", "up/out.xml")) {
            Transformation transformation = transformation(root("<xsl:result-document href='" + href + "'/>"));

            assertThat(failure(() -> transformation.writeTo(
                            new StreamResult(inner.resolve("a").toFile()))))
                    .hasMessageContainingAll("SNTR0003", "--allow-write");
        }
        assertThat(folder.resolve("out.xml")).doesNotExist();
    }

    @Test
    void aResolverTakesResultsAndTheOutputUriFollowsThem() {
        Map<String, StringWriter> results = new HashMap<>();
        String principal = transformation(root("""
                        <xsl:result-document href='b/c' method='{"text"}'><xsl:value-of select='current-output-uri()'/></xsl:result-document>
                        <xsl:value-of select='current-output-uri()'/>"""))
                .baseOutputUri("memory:/a")
                .resultResolver(uri -> new StreamResult(results.computeIfAbsent(uri, first -> new StringWriter())))
                .toDocument()
                .stringValue();

        assertThat(principal).isEqualTo("memory:/a");
        assertThat(results).hasToString("{memory:/b/c=memory:/b/c}");
    }

    @Test
    void secureProcessingWritesNoFiles() throws TransformerException {
        SinterTransformerFactory factory = new SinterTransformerFactory();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        String stylesheet = "<xsl:stylesheet version='3.0' xmlns:xsl='" + Name.XSLT_URI + "'>"
                + root("<xsl:result-document href='b'/>") + "</xsl:stylesheet>";

        Assertions.assertThatThrownBy(() -> factory.newTransformer(source(stylesheet))
                        .transform(
                                source("<r/>"),
                                new StreamResult(folder.resolve("a").toFile())))
                .hasMessageContaining("secure processing");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void withoutAnHrefItWritesThePrincipalResultInItsOwnFormat() {
        String declarations = root("<xsl:result-document method='text'><a>&lt;</a></xsl:result-document>");

        assertThat(Runs.run("3.0", declarations, "<r/>")).isEqualTo("<");
        assertThat(transformation(declarations).toDocument()).hasToString("<a>&lt;</a>");
    }

    @Test
    void aTypedTemplateIsStillInFinalOutputState() {
        String declarations =
                "<xsl:template match='/' as='element()?'><xsl:result-document><a/></xsl:result-document></xsl:template>";

        assertThat(Runs.run("3.0", declarations, "<r/>")).isEqualTo("<a/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            XTDE1480 ¦ <xsl:variable name='v'><xsl:call-template name='t'/></xsl:variable><xsl:copy-of select='$v'/>
            XTDE1490 ¦ <xsl:call-template name='t'/><xsl:call-template name='t'/>
            XTDE1490 ¦ a<xsl:result-document/>
            XTDE1490 ¦ <xsl:result-document/><a/>
            XTDE1500 ¦ <xsl:result-document href='b'><xsl:copy-of select='doc(current-output-uri())'/></xsl:result-document>
            XTDE1460 ¦ <xsl:result-document format='{name(*)}'/>
            XTDE0030 ¦ <xsl:result-document indent='{name(*)}'/>
            {urn:f}r ¦ <xsl:message terminate='yes' error-code='f:{name(*)}'/>
            XTMM9000 ¦ <xsl:message terminate='yes' error-code='1'/>
            XTSE0020 ¦ <xsl:result-document method='pdf'/>
            XTSE1590 ¦ <xsl:result-document use-character-maps='none'/>
            """)
    void mistakes(String code, String body) {
        String declarations = root(body) + "<xsl:template name='t'><xsl:result-document href='t.xml'/></xsl:template>";

        assertThat(failure(() -> transformation(declarations)
                                .writeTo(new StreamResult(folder.resolve("a").toFile())))
                        .code())
                .isEqualTo(code);
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            use-character-maps='m'                             ¦ <e f="a&amp;">a&amp;</e>  ¦ <e f="<A>&amp;"><A>&amp;</e>
            use-character-maps='m base'                        ¦ <e f="q'">a</e>           ¦ <e f='"&#39;'>base</e>
            use-character-maps='m' method='text'               ¦ <e>bab</e>                ¦ b<A>b
            use-character-maps='m' cdata-section-elements='e'  ¦ <e>a</e>                  ¦ <e><![CDATA[a]]></e>
            use-character-maps='m' method='html' version='4.0' ¦ <a href="a" id="a"/>      ¦ <a href="a" id="<A>"></a>
            normalization-form='NFC'       ¦ <e f="e&#x301;">e<xsl:text>&#x301;</xsl:text></e> ¦ <e f="é">é</e>
            """)
    void charactersAreMappedAndNormalized(String output, String body, String expected) {
        assertThat(Runs.run("3.0", MAPS + "<xsl:output " + output + "/>" + root(body), "<r/>"))
                .isEqualToIgnoringNewLines(expected);
    }

    @Test
    void aParameterDocumentWinsOverTheAttributes() throws IOException {
        Path file = Files.writeString(folder.resolve("parameters.xml"), """
                <serialization-parameters xmlns='http://www.w3.org/2010/xslt-xquery-serialization'>
                  <method value='text'/>
                  <use-character-maps><character-map character='a' map-string='b'/></use-character-maps>
                </serialization-parameters>""");
        String attributes = " method='xml' parameter-document='" + file.toUri() + "'";

        assertThat(Runs.run("3.0", "<xsl:output" + attributes + "/>" + root("<e>a</e>"), "<r/>"))
                .isEqualTo("b");
        assertThat(Runs.run(
                        "3.0", root("<xsl:result-document" + attributes + "><e>a</e></xsl:result-document>"), "<r/>"))
                .isEqualTo("b");
    }

    @Test
    void theItemSeparatorStandsBetweenTopLevelItemsOnly() {
        String body =
                "<xsl:sequence select='1, 2'/><a><xsl:sequence select='3, 4'/></a><xsl:value-of select='concat(5, name(*))'/>";

        assertThat(Runs.run("3.0", "<xsl:output item-separator='|'/>" + root(body), "<r/>"))
                .isEqualTo("1|2|<a>3 4</a>|5r");
    }

    @Test
    void xml11CanUndeclareAPrefix() {
        String body = "<a xmlns:n='urn:n' xsl:inherit-namespaces='no'><xsl:element name='b'/></a>";

        assertThat(Runs.run("3.0", "<xsl:output version='1.1' undeclare-prefixes='yes'/>" + root(body), "<r/>"))
                .isEqualTo("<a xmlns:n=\"urn:n\"><b xmlns:n=\"\"/></a>");
    }

    private static Transformation transformation(String declarations) {
        return Runs.load(Runs.optimize("3.0", declarations)).newTransformation().source(source("<r/>"));
    }

    private static StreamSource source(String text) {
        return new StreamSource(new StringReader(text));
    }

    private static String root(String body) {
        return "<xsl:template match='/'>" + body + "</xsl:template>";
    }
}
