package dev.sinter.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.jaxp.SinterTransformer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Vector;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.Fop;
import org.apache.fop.apps.FopFactory;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.cli.InputHandler;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FopTest {
    private static final List<String> ACCESS =
            List.of("javax.xml.accessExternalStylesheet", "javax.xml.accessExternalDTD");

    @TempDir
    Path folder;

    private static File resource(String name) throws Exception {
        return new File(FopTest.class.getResource("/clients/" + name).toURI());
    }

    private FOUserAgent agent() {
        return FopFactory.newInstance(folder.toUri()).newFOUserAgent();
    }

    /** As {@code fop -xml article.xml -xsl print.xsl -pdf} does it, with FOP's own reader, which expands XInclude, and a {@code SAXResult}. */
    @Test
    void docBookBecomesAPdf() throws Exception {
        Path docbook = Files.writeString(
                folder.resolve("docbook.xsl"),
                "<transform version='1.0' xmlns='http://www.w3.org/1999/XSL/Transform'>"
                        + "<import href='" + FopTest.class.getResource("/docbook/fo/docbook.xsl") + "'/>"
                        + "<include href='" + resource("footer.xsl").toURI() + "'/></transform>");
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        // FOP turns secure processing on, so with the JDK's engine too, imports and entities need these properties.
        ACCESS.forEach(property -> System.setProperty(property, "file"));
        try {
            new InputHandler(
                            resource("article.xml"),
                            docbook.toFile(),
                            new Vector<>(List.of("section.autolabel", "1", "fop1.extensions", "1")))
                    .renderTo(agent(), MimeConstants.MIME_PDF, pdf);
        } finally {
            ACCESS.forEach(System::clearProperty);
        }

        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            assertThat(new PDFTextStripper().getText(document).replaceAll("[\\s\u00a0]+", " "))
                    .containsSubsequence(
                            "Firing Ceramics",
                            "Table of Contents",
                            "1. Powder",
                            "2. Heat",
                            "1. Powder",
                            "Section 2, \u201cHeat\u201d",
                            "2. Heat",
                            "Table 1. Temperatures",
                            "Alumina 1600")
                    .contains("Set by Sinter");
            assertThat(document.getDocumentCatalog()
                            .getDocumentOutline()
                            .getFirstChild()
                            .getTitle())
                    .isEqualTo("Firing Ceramics");
            // FOP writes the metadata through an identity TransformerHandler.
            assertThat(new String(document.getDocumentCatalog().getMetadata().toByteArray(), UTF_8))
                    .contains("<rdf:RDF", "Firing Ceramics");
        }
    }

    @Test
    void theAreaTreeIsSerializedByAnIdentityHandler() throws Exception {
        ByteArrayOutputStream areas = new ByteArrayOutputStream();
        Fop fop = agent().newFop(MimeConstants.MIME_FOP_AREA_TREE, areas);
        Transformer identity = TransformerFactory.newInstance().newTransformer();
        identity.transform(new StreamSource(new StringReader("""
                <root xmlns='http://www.w3.org/1999/XSL/Format'>
                  <layout-master-set><simple-page-master master-name='p'><region-body/></simple-page-master></layout-master-set>
                  <page-sequence master-reference='p'><flow flow-name='xsl-region-body'><block>R&amp;D</block></flow></page-sequence>
                </root>""")), new SAXResult(fop.getDefaultHandler()));
        assertThat(identity).isInstanceOf(SinterTransformer.class);
        assertThat(areas.toString(UTF_8)).containsSubsequence("<areaTree", ">R&amp;D</word>", "</areaTree>");
    }
}
