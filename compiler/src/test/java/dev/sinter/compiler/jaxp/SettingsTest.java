package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
import static dev.sinter.compiler.jaxp.Jaxp.DECLARATION;
import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.factory;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.stylesheet;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.jaxp.SinterTransformer;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.File;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.URIResolver;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    private static final String SECONDARY =
            rootRule("main<xsl:result-document href='sub/two.txt' method='text'>two</xsl:result-document>");

    private final TransformerFactory factory = factory();

    @TempDir
    Path folder;

    @Test
    void theFactorySaysWhatItCanDo() {
        assertThat(List.of(
                        StreamSource.FEATURE,
                        StreamResult.FEATURE,
                        SAXSource.FEATURE,
                        SAXResult.FEATURE,
                        DOMSource.FEATURE,
                        DOMResult.FEATURE,
                        StAXSource.FEATURE,
                        StAXResult.FEATURE,
                        SAXTransformerFactory.FEATURE,
                        SAXTransformerFactory.FEATURE_XMLFILTER))
                .allMatch(factory::getFeature);
        assertThat(factory.getFeature("urn:other")).isFalse();
        assertThat(factory.getFeature(XMLConstants.FEATURE_SECURE_PROCESSING)).isFalse();
    }

    @Test
    void wrongArgumentsGetTheExceptionsThatJaxpNames() throws Exception {
        Transformer transformer = factory.newTransformer();
        Properties unknown = new Properties();
        unknown.setProperty("colour", "red");
        assertThatThrownBy(() -> factory.getFeature(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> factory.setFeature(null, true)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> factory.setFeature("urn:other", true))
                .isInstanceOf(TransformerConfigurationException.class);
        assertThatThrownBy(() -> factory.setAttribute("other", 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> factory.getAttribute("other")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> factory.setErrorListener(null)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> transformer.setErrorListener(null)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> transformer.setParameter("p", null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> transformer.getOutputProperty("colour")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> transformer.setOutputProperties(unknown)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theAttributesOfOtherEnginesAreAccepted() throws Exception {
        factory.setAttribute("jdk.xml.xpathExprGrpLimit", "0");
        factory.setAttribute("http://www.oracle.com/xml/jaxp/properties/entityExpansionLimit", 100);
        factory.setAttribute("translet-name", "Report");
        factory.setFeature("jdk.xml.overrideDefaultParser", false);
        factory.setAttribute("indent-number", 3);
        factory.setAttribute(SinterTransformerFactory.STRICT, "false");
        Transformer transformer = factory.newTransformer();
        transformer.setOutputProperty("indent", "YES");
        assertThat(factory.getAttribute("indent-number")).isEqualTo(3);
        assertThat(run(transformer, xml("<a><b/></a>"))).isEqualTo(DECLARATION + "\n<a>\n   <b/>\n</a>\n");
    }

    @Test
    void outputPropertiesAreACopyWithTheDefaultsBehindIt() throws Exception {
        Templates html = compile("<xsl:output method='html' encoding='ISO-8859-1'/>");
        Properties properties = html.getOutputProperties();
        assertThat(properties.get("encoding")).isEqualTo("ISO-8859-1");
        assertThat(properties.get("indent")).isNull();
        assertThat(List.of("indent", "version", "media-type"))
                .map(properties::getProperty)
                .containsExactly("yes", "4.0", "text/html");

        Transformer transformer = html.newTransformer();
        transformer.setOutputProperty("{urn:own}key", "kept");
        properties.setProperty("encoding", "UTF-16");
        assertThat(transformer.getOutputProperty("encoding")).isEqualTo("ISO-8859-1");
        transformer.setOutputProperties(properties);
        assertThat(transformer.getOutputProperties())
                .containsEntry("encoding", "UTF-16")
                .containsEntry("{urn:own}key", "kept");
        transformer.setOutputProperties(null);
        assertThat(transformer.getOutputProperties()).isEqualTo(html.getOutputProperties());
    }

    @Test
    void aResetRestoresWhatTheFactoryGaveAndLaterSettingsDoNotReachBack() throws Exception {
        URIResolver resolver = (href, base) -> xml("<d>resolved</d>");
        factory.setURIResolver(resolver);
        Transformer transformer = factory.newTransformer(xml(stylesheet("<xsl:param name='p' select='0'/>"
                + rootRule("<xsl:value-of select=\"concat($p, document('d'))\"/>"))));
        factory.setURIResolver(null);
        ErrorListener standard = transformer.getErrorListener();
        transformer.setParameter("p", 1);
        transformer.setParameter("not a name: {", new Object());
        assertThat(run(transformer, xml("<a/>")) + run(transformer, xml("<a/>")))
                .isEqualTo("1resolved1resolved");

        transformer.setURIResolver(null);
        transformer.setErrorListener(new Ears());
        transformer.reset();
        assertThat(transformer.getParameter("p")).isNull();
        assertThat(transformer.getErrorListener()).isSameAs(standard);
        assertThat(run(transformer, xml("<a/>"))).isEqualTo("0resolved");
    }

    @Test
    void aListenerCanStopARunAtAMessage() throws Exception {
        Transformer transformer =
                compile(rootRule("<xsl:message>enough</xsl:message>")).newTransformer();
        transformer.setErrorListener(new ErrorListener() {
            @Override
            public void warning(TransformerException warning) throws TransformerException {
                throw warning;
            }

            @Override
            public void error(TransformerException error) {}

            @Override
            public void fatalError(TransformerException error) {}
        });
        assertThatThrownBy(() -> run(transformer, xml("<a/>")))
                .isInstanceOf(TransformerException.class)
                .hasMessage("enough");
    }

    @Test
    void aSystemPropertyRestrictsAccessUnlessAnAttributeIsSet() throws Exception {
        String main = stylesheet("<xsl:include href='"
                + Files.writeString(folder.resolve("m.xsl"), stylesheet(COPY)).toUri() + "'/>");
        System.setProperty("javax.xml.accessExternalStylesheet", "");
        try {
            assertThatThrownBy(() -> factory.newTemplates(xml(main)))
                    .isInstanceOf(TransformerConfigurationException.class)
                    .hasMessageStartingWith("SNTR0003");
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "http, FILE");
            assertThat(run(factory.newTemplates(xml(main)), "<a/>")).isEqualTo("<a/>");
        } finally {
            System.clearProperty("javax.xml.accessExternalStylesheet");
        }
    }

    @Test
    void aCatalogSuppliesModulesAndDtdsUnderSecureProcessingButNothingElse() throws Exception {
        Files.writeString(folder.resolve("m.xsl"), stylesheet(COPY));
        Files.writeString(folder.resolve("a.dtd"), "<!ENTITY % more SYSTEM 'more.ent'>%more;");
        Files.writeString(folder.resolve("more.ent"), "<!ENTITY e 'listed'>");
        Path catalog = Files.writeString(
                folder.resolve("catalog.xml"),
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                        + "<rewriteSystem systemIdStartString='app:/' rewritePrefix='below/'/><uri name='urn:m' uri='m.xsl'/><public publicId='-//A' uri='a.dtd'/></catalog>");
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setAttribute("javax.xml.catalog.files", catalog.toUri().toString());
        factory.setAttribute("javax.xml.catalog.resolve", "continue");
        Templates templates = factory.newTemplates(xml(stylesheet("<xsl:include href='urn:m'/>")));
        assertThat(run(templates, "<!DOCTYPE a PUBLIC '-//A' 'urn:a'><a>&e;</a>"))
                .isEqualTo("<a>listed</a>");
        Files.createDirectories(folder.resolve("below"));
        assertThatThrownBy(() -> run(templates, "<!DOCTYPE a [<!ENTITY e SYSTEM 'app:/../m.xsl'>]><a>&e;</a>"))
                .hasMessageStartingWith("SNTR0003");

        for (String unlisted : List.of(
                "m.xsl",
                "./m.xsl",
                "x/../m.xsl#top",
                "app:/../m.xsl",
                "app:/%2E%2e/m.xsl",
                folder.toUri() + "./m.xsl",
                folder.resolve("m.xsl").toUri().toString())) {
            Source main = new StreamSource(
                    new StringReader(stylesheet("<xsl:include href='" + unlisted + "'/>")),
                    folder.resolve("main.xsl").toUri().toString());
            assertThatThrownBy(() -> factory.newTemplates(main)).hasMessageStartingWith("SNTR0003");
        }
    }

    @Test
    void aResultResolverTakesSecondaryResultsOrLeavesThemToFiles() throws Exception {
        SinterTransformer transformer = (SinterTransformer) compile(SECONDARY).newTransformer();
        Map<String, StringWriter> taken = new HashMap<>();
        File main = folder.resolve("main.txt").toFile();
        transformer.setResultResolver(uri -> new StreamResult(taken.computeIfAbsent(uri, first -> new StringWriter())));
        transformer.transform(xml("<a/>"), new StreamResult(main));
        assertThat(taken.get(folder.resolve("sub/two.txt").toFile().toURI().toString()))
                .hasToString("two");
        assertThat(folder.resolve("sub")).doesNotExist();

        transformer.setResultResolver(uri -> null);
        transformer.transform(xml("<a/>"), new StreamResult(main));
        assertThat(folder.resolve("sub/two.txt")).hasContent("two");
        assertThat(main).hasContent("main");
    }

    @Test
    void underSecureProcessingOnlyAResultResolverTakesThem() throws Exception {
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        SinterTransformer transformer = (SinterTransformer) factory.newTransformer(xml(stylesheet(SECONDARY)));
        StringWriter two = new StringWriter();
        transformer.setResultResolver(uri -> new StreamResult(two));
        assertThat(run(transformer, xml("<a/>")) + two).isEqualTo("maintwo");

        transformer.reset();
        assertThatThrownBy(() -> transformer.transform(
                        xml("<a/>"), new StreamResult(folder.resolve("main.txt").toFile())))
                .hasMessageStartingWith("SNTR0003")
                .hasMessageContaining("ResultResolver");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void outputPropertiesAreReadAsLenientlyAsTheJdkReadsThem() throws Exception {
        Transformer identity = factory.newTransformer();
        Map.of(
                        "method",
                        "XML",
                        "standalone",
                        "",
                        "indent",
                        "2",
                        "encoding",
                        "Cp1252",
                        "http://www.oracle.com/xml/is-standalone",
                        "yes")
                .forEach(identity::setOutputProperty);
        assertThat(run(identity, xml("<a><b/></a>")))
                .isEqualTo("<?xml version=\"1.0\" encoding=\"windows-1252\" standalone=\"no\"?><a><b/></a>");
    }
}
