package dev.sinter.compiler.jaxp;

import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.value.Name;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/** Short ways to make JAXP's sources, and to run its transformers. */
final class Jaxp {
    static final String COPY = "<xsl:template match='/'><xsl:copy-of select='.'/></xsl:template>";
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private Jaxp() {}

    /** As clients get it. */
    static SAXTransformerFactory factory() {
        return (SinterTransformerFactory) TransformerFactory.newInstance();
    }

    /** A 1.0 stylesheet that omits the XML declaration. The declarations start on line 2. */
    static String stylesheet(String declarations) {
        return "<xsl:stylesheet version='1.0' xmlns:xsl='" + Name.XSLT_URI
                + "'><xsl:output omit-xml-declaration='yes'/>\n" + declarations + "\n</xsl:stylesheet>";
    }

    static String rootRule(String body) {
        return "<xsl:template match='/'>" + body + "</xsl:template>";
    }

    static Templates compile(String declarations) throws TransformerException {
        return factory().newTemplates(xml(stylesheet(declarations)));
    }

    /** It omits the XML declaration. */
    static Transformer identity() throws TransformerException {
        Transformer identity = factory().newTransformer();
        identity.setOutputProperty("omit-xml-declaration", "yes");
        return identity;
    }

    static StreamSource xml(String text) {
        return new StreamSource(new StringReader(text));
    }

    static InputSource input(String text) {
        return new InputSource(new StringReader(text));
    }

    static org.w3c.dom.Document dom(String text, boolean isNamespaceAware) throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
        parsers.setNamespaceAware(isNamespaceAware);
        return parsers.newDocumentBuilder().parse(input(text));
    }

    static XMLReader reader(boolean isNamespaceAware) throws Exception {
        SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
        parsers.setNamespaceAware(isNamespaceAware);
        return parsers.newSAXParser().getXMLReader();
    }

    static String run(Transformer transformer, Source source) throws TransformerException {
        StringWriter text = new StringWriter();
        transformer.transform(source, new StreamResult(text));
        return text.toString();
    }

    static String run(Templates templates, String document) throws TransformerException {
        return run(templates.newTransformer(), xml(document));
    }
}
