package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssociatedStylesheetTest {
    private static final String XSL = " xmlns:xsl='http://www.w3.org/1999/XSL/Transform'";
    private static final String CHOICE = """
            <?xml-stylesheet type="text/css" href="no.css"?>
            <?xml-stylesheet type="text/xsl" href="a&amp;b.xsl" media="screen, tv"?>
            <?xml-stylesheet type='text/xsl' href='c.xsl' media='print'?>
            <?xml-stylesheet type='text/xsl' href='d.xsl' alternate='yes' title='Other'?>
            <r/>""";

    private final TransformerFactory factory = new SinterTransformerFactory();

    @TempDir
    private Path folder;

    @BeforeEach
    void writeStylesheets() throws IOException {
        Files.writeString(folder.resolve("a&b.xsl"), stylesheet(XSL, "A"));
        Files.writeString(folder.resolve("c.xsl"), stylesheet(XSL, "C<xsl:next-match/>"));
        Files.writeString(folder.resolve("d.xsl"), stylesheet(XSL, "D"));
    }

    private static String stylesheet(String attributes, String body) {
        return "<xsl:stylesheet version='2.0'" + attributes + "><xsl:output method='text'/><xsl:template match='/'>"
                + body + "</xsl:template></xsl:stylesheet>";
    }

    private Source source(String text) {
        return new StreamSource(
                new StringReader(text), folder.resolve("in.xml").toUri().toString());
    }

    private String run(String document, String media, String title) throws TransformerException {
        StringWriter result = new StringWriter();
        factory.newTransformer(factory.getAssociatedStylesheet(source(document), media, title, null))
                .transform(source(document), new StreamResult(result));
        return result.toString();
    }

    @Test
    void theCriteriaChoose() throws TransformerException {
        assertThat(run(CHOICE, "tv", null)).isEqualTo("A");
        assertThat(run(CHOICE, null, "Other")).isEqualTo("D");
        assertThat(factory.getAssociatedStylesheet(source(CHOICE), "braille", null, null))
                .isNull();
    }

    @Test
    void severalMatchesAreImportedInOrder() throws TransformerException {
        assertThat(run(CHOICE, null, null)).isEqualTo("CA");
    }

    @Test
    void anEmbeddedStylesheetInheritsItsNamespaces() throws TransformerException {
        String embedded = stylesheet(" id='s'", "<xsl:value-of select='name(p:r)'/>");
        String document =
                "<?xml-stylesheet type='text/xsl' href='#s'?><p:r xmlns:p='u'" + XSL + ">" + embedded + "</p:r>";
        assertThat(run(document, null, null)).isEqualTo("p:r");
    }

    @Test
    void aMissingIdIsAnError() {
        assertThatThrownBy(() -> run("<?xml-stylesheet type='text/xsl' href='#s'?><r/>", null, null))
                .isInstanceOf(TransformerConfigurationException.class)
                .hasMessageContaining("the id 's'");
    }

    @Test
    void secureProcessingReadsNoFileThatADocumentNames() throws TransformerException {
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        assertThatThrownBy(() -> run(CHOICE, "tv", null)).hasMessageContaining("ACCESS_EXTERNAL_STYLESHEET");
    }
}
