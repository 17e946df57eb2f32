package dev.sinter.real;

import java.io.StringReader;
import java.io.StringWriter;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmItem;

/** Finds files on the class path, runs them on either engine, and looks into results. */
final class Published {
    private Published() {}

    static URL url(String path) {
        return Objects.requireNonNull(Published.class.getResource(path), path);
    }

    static Source source(String path) {
        return new StreamSource(url(path).toString());
    }

    /** Runs through JAXP, and gives the result as XML. */
    static String transform(TransformerFactory engine, Source stylesheet, Source input) throws TransformerException {
        StringWriter result = new StringWriter();
        var transformer = engine.newTransformer(stylesheet);
        transformer.setOutputProperty("method", "xml");
        transformer.transform(input, new StreamResult(result));
        return result.toString();
    }

    static TransformerFactory saxon() {
        return new TransformerFactoryImpl();
    }

    /** The strings that an expression selects in a result, by Saxon-HE. */
    static List<String> select(String expression, String xml) throws SaxonApiException {
        Processor saxon = new Processor(false);
        XdmItem document = saxon.newDocumentBuilder().build(new StreamSource(new StringReader(xml)));
        return saxon.newXPathCompiler().evaluate(expression, document).stream()
                .map(XdmItem::getStringValue)
                .toList();
    }
}
