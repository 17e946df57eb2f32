package dev.sinter.jaxp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.Echo;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

class JaxpTest {
    private static final String XML = "<a xmlns=\"u\" xmlns:p=\"v\" p:b=\"c\">x<!--d--><?e f?><g xmlns=\"\"/></a>";

    private final TransformerFactory factory = new SinterTransformerFactory();
    private final SinterTransformer echo = new SinterTransformer(Echo.load(), Settings.STANDARD);
    private final List<String> heard = new ArrayList<>();
    private final ErrorListener swallower = new ErrorListener() {
        @Override
        public void warning(TransformerException warning) {
            heard.add("warning " + warning.getMessage());
        }

        @Override
        public void error(TransformerException error) {
            heard.add("error");
        }

        @Override
        public void fatalError(TransformerException error) {
            heard.add("fatal");
        }
    };

    private static Source xml(String text) {
        return new StreamSource(new StringReader(text), "file:/in.xml");
    }

    private static String run(Transformer transformer, Source source) throws TransformerException {
        StringWriter text = new StringWriter();
        transformer.transform(source, new StreamResult(text));
        return text.toString();
    }

    @Test
    void theIdentityTransformerGoesThroughDomAndSax() throws TransformerException {
        DOMResult dom = new DOMResult();
        factory.newTransformer().transform(xml(XML), dom);
        assertThat(run(echo, new DOMSource(dom.getNode()))).isEqualTo(XML);

        var handler = ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
        StringWriter text = new StringWriter();
        handler.setResult(new StreamResult(text));
        factory.newTransformer().transform(xml(XML), new SAXResult(handler));
        assertThat(run(echo, xml(text.toString()))).isEqualTo(XML);
    }

    @Test
    void outputPropertiesOverrideTheStylesheetUntilAReset() throws TransformerException {
        echo.setOutputProperty("indent", "yes");
        echo.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "1");
        assertThat(run(echo, xml("<a><b/></a>"))).isEqualTo("<a>\n <b/>\n</a>\n");
        echo.reset();
        assertThat(echo.getOutputProperty("indent")).isEqualTo("no");
        assertThat(echo.getOutputProperties()).containsOnlyKeys("omit-xml-declaration");
        assertThatThrownBy(() -> echo.setOutputProperty("colour", "red")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anInitialTemplateNeedsNoSourceAndUsesTheResolver() throws TransformerException {
        echo.setInitialMode("{u}m");
        assertThat(run(echo, xml("<a/>"))).isEqualTo("{u}m<a/>");
        echo.setInitialTemplate("document");
        echo.setURIResolver((href, base) -> xml("<a>" + href + " " + base + "</a>"));
        assertThat(run(echo, null)).isEqualTo("<a>other.xml file:/echo.xsl</a>");
    }

    @Test
    void anErrorIsThrownWithCodeAndPlaceEvenIfTheListenerSwallowsIt() {
        echo.setErrorListener(swallower);
        var error = catchThrowableOfType(TransformerException.class, () -> run(echo, xml("<a>\n</b>")));
        assertThat(error.getMessage()).startsWith("FODC0002");
        assertThat(error.getLocator().getSystemId()).isEqualTo("file:/in.xml");
        assertThat(error.getLocator().getLineNumber()).isEqualTo(2);
        echo.setInitialTemplate("terminate");
        assertThatThrownBy(() -> run(echo, xml("<a>stop</a>"))).hasMessageStartingWith("XTMM9000");
        assertThat(heard).containsExactly("fatal", "warning stop", "fatal");
    }

    @Test
    void accessAttributesSurviveSecureProcessing() throws TransformerException {
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "file");
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        assertThat(factory.getAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET))
                .isEqualTo("file");
        Transformer identity = factory.newTransformer();
        identity.setErrorListener(swallower);
        assertThat(run(identity, xml("<!DOCTYPE a SYSTEM 'a.dtd'><a/>")))
                .endsWith("?><!DOCTYPE a SYSTEM \"a.dtd\"><a/>");
        assertThat(heard).singleElement().asString().startsWith("warning SNTR0003");
    }

    @Test
    void compilingWithoutTheCompilerSaysSo() {
        assertThatThrownBy(() -> factory.newTemplates(xml("<a/>"))).hasMessageContaining("sinter-compiler");
    }
}
