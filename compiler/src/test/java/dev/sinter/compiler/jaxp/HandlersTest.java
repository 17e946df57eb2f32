package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.factory;
import static dev.sinter.compiler.jaxp.Jaxp.identity;
import static dev.sinter.compiler.jaxp.Jaxp.input;
import static dev.sinter.compiler.jaxp.Jaxp.reader;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.stylesheet;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.Result;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TemplatesHandler;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.XMLFilter;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;

class HandlersTest {
    private static final String WRAP = rootRule("<w><xsl:copy-of select='node()'/></w>");

    private final SAXTransformerFactory factory = factory();
    private final StringWriter text = new StringWriter();

    private TransformerHandler serializer() throws Exception {
        TransformerHandler handler = factory.newTransformerHandler();
        handler.setResult(new StreamResult(text));
        handler.getTransformer().setOutputProperty("omit-xml-declaration", "yes");
        return handler;
    }

    private static void send(String document, ContentHandler handler) throws Exception {
        XMLReader reader = reader(true);
        reader.setContentHandler(handler);
        if (handler instanceof TransformerHandler both) {
            reader.setDTDHandler(both);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", both);
        }
        reader.parse(input(document));
    }

    @Test
    void handlersFormAPipelineThatCanBeUsedAgain() throws Exception {
        TransformerHandler first =
                factory.newTransformerHandler(xml(stylesheet("<xsl:strip-space elements='*'/>" + WRAP)));
        TransformerHandler second = factory.newTransformerHandler(compile(WRAP));
        first.setResult(new SAXResult(second));
        second.setResult(new SAXResult(serializer()));
        send("<!DOCTYPE a [<!--in the DTD-->]><a> <!--c--> </a>", first);
        send("<b/>", first);
        assertThat(text).hasToString("<w><w><a><!--c--></a></w></w><w><w><b/></w></w>");
    }

    @Test
    void aHandlerHasParametersABaseUriAndTheDtdsDeclarations() throws Exception {
        TransformerHandler handler = factory.newTransformerHandler(compile("<xsl:param name='p'/>"
                + rootRule(
                        "<xsl:value-of select=\"concat($p, base-uri(), name(id('x')), unparsed-entity-uri('e'))\"/>")));
        handler.getTransformer().setParameter("p", "P");
        handler.setSystemId("file:/in/a.xml");
        handler.setResult(new StreamResult(text));
        send(
                "<!DOCTYPE a [<!ATTLIST a n ID #IMPLIED><!NOTATION g SYSTEM 'g'><!ENTITY e SYSTEM 'urn:e' NDATA g>]><a n='x'/>",
                handler);
        assertThat(handler.getSystemId()).isEqualTo("file:/in/a.xml");
        assertThat(text).hasToString("Pfile:/in/a.xmlaurn:e");
    }

    @Test
    void theIdentityHandlerTakesEventsAsProgramsWriteThem() throws Exception {
        TransformerHandler handler = serializer();
        AttributesImpl attributes = new AttributesImpl();
        attributes.addAttribute("", "", "xmlns", "CDATA", "d");
        attributes.addAttribute("", "", "xmlns:p", "CDATA", "u");
        attributes.addAttribute(null, null, "p:x", "CDATA", "1");
        handler.startDocument();
        handler.startElement("", "", "a", attributes);
        handler.startElement(null, "b", "b", null);
        handler.characters(new char[] {'\ud83d'}, 0, 1);
        handler.characters(new char[] {'\ude07'}, 0, 1);
        handler.endElement(null, "b", "b");
        handler.startElement("u", "c", "", new AttributesImpl());
        handler.endElement("u", "c", "");
        handler.startElement("v", "e", "q:e", new AttributesImpl());
        handler.endElement("v", "e", "q:e");
        handler.endElement("", "", "a");
        handler.endDocument();
        assertThat(text)
                .hasToString(
                        "<a xmlns=\"d\" xmlns:p=\"u\" p:x=\"1\"><b>\ud83d\ude07</b><p:c/><q:e xmlns:q=\"v\"/></a>");
    }

    @Test
    void aHandlersFailuresAreSaxExceptions() throws Exception {
        assertThatThrownBy(() -> factory.newTransformerHandler().setResult(null))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> send("<a/>", factory.newTransformerHandler()))
                .isInstanceOf(SAXException.class)
                .hasMessageContaining("setResult");
        assertThatThrownBy(() -> serializer().endElement("", "a", "a")).isInstanceOf(SAXException.class);

        TransformerHandler failing =
                factory.newTransformerHandler(compile(rootRule("<xsl:value-of select='error()'/>")));
        TransformerHandler unwritable = serializer();
        unwritable.getTransformer().setOutputProperty("method", "braille");
        for (TransformerHandler handler : List.of(failing, unwritable)) {
            Ears ears = new Ears();
            handler.getTransformer().setErrorListener(ears);
            handler.setResult(new StreamResult(text));
            assertThatThrownBy(() -> send("<a/>", handler))
                    .isInstanceOf(SAXException.class)
                    .cause()
                    .isSameAs(ears.errors.get(0));
        }
    }

    @Test
    void disabledEscapingPassesThroughSaxAndItsMarkersNeverShow() throws Exception {
        Transformer raw = compile(rootRule("<a><xsl:text disable-output-escaping='yes'>&lt;b/></xsl:text>&lt;</a>"))
                .newTransformer();
        raw.transform(xml("<in/>"), new SAXResult(serializer()));
        TransformerHandler copying = factory.newTransformerHandler(compile(COPY));
        copying.setResult(new StreamResult(text));
        raw.transform(xml("<in/>"), new SAXResult(copying));
        assertThat(text).hasToString("<a><b/>&lt;</a>" + "<a>&lt;b/&gt;&lt;</a>");
    }

    @Test
    void aDocumentsTextCannotDisableEscaping() throws Exception {
        String document = "<a><![CDATA[x]]><?" + Result.PI_DISABLE_OUTPUT_ESCAPING + "?>&lt;b/&gt;</a>";
        assertThat(run(identity(), xml(document))).isEqualTo(document);
    }

    @Test
    void aTemplatesHandlerCompilesEventsAndKnowsTheirLines(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("wrap.xsl"), stylesheet(WRAP));
        TemplatesHandler handler = factory.newTemplatesHandler();
        handler.setSystemId(folder.resolve("main.xsl").toUri().toString());
        assertThat(handler.getTemplates()).isNull();
        send(stylesheet("<xsl:include href='wrap.xsl'/>"), handler);
        assertThat(run(handler.getTemplates(), "<a/>")).isEqualTo("<w><a/></w>");

        assertThatThrownBy(() -> send(stylesheet("\n<xsl:nonsense/>"), handler))
                .cause()
                .isInstanceOfSatisfying(TransformerConfigurationException.class, error -> {
                    assertThat(error.getLocator().getSystemId()).endsWith("main.xsl");
                    assertThat(error.getLocator().getLineNumber()).isEqualTo(3);
                });
        assertThat(handler.getTemplates()).isNull();
    }

    @Test
    void filtersFormAChainThatIsASourceForAnyEngine() throws Exception {
        XMLFilter first = factory.newXMLFilter(xml(stylesheet(WRAP)));
        XMLFilter second = factory.newXMLFilter(compile(WRAP));
        second.setParent(first);
        Transformer jdk = TransformerFactory.newDefaultInstance().newTransformer();
        jdk.setOutputProperty("omit-xml-declaration", "yes");
        for (Transformer last : List.of(identity(), jdk, compile(COPY).newTransformer())) {
            assertThat(run(last, new SAXSource(second, input("<a><!--c--></a>"))))
                    .isEqualTo("<w><w><a><!--c--></a></w></w>");
        }
    }

    @Test
    void aFilterReadsEntitiesThroughItsResolver() throws Exception {
        XMLFilter filter = factory.newXMLFilter(compile(WRAP));
        filter.setEntityResolver((publicId, systemId) -> input("<!ENTITY e 'resolved'>"));
        filter.setContentHandler(serializer());
        filter.parse(input("<!DOCTYPE a SYSTEM 'urn:dtd'><a>&e;</a>"));
        assertThat(text).hasToString("<w><a>resolved</a></w>");
    }

    @Test
    void anotherEnginesTemplatesAreRefusedByName() throws Exception {
        Templates jdk = TransformerFactory.newDefaultInstance().newTemplates(xml(stylesheet(COPY)));
        assertThatThrownBy(() -> factory.newTransformerHandler(jdk))
                .hasMessageContaining(jdk.getClass().getName());
    }
}
