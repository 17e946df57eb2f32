package dev.sinter.jaxp;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.ResultHandler;
import dev.sinter.runtime.tree.Tree;
import java.util.Map;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;

/** The identity transformation, which needs no generated code. */
final class Identity {
    private Identity() {}

    static Destination open(Result result, Map<String, String> outputProperties) {
        return Destination.of(result, new OutputFormat(outputProperties, true));
    }

    static void copy(Source source, Resources resources, Result result, Map<String, String> outputProperties) {
        boolean isFromProgram =
                source instanceof DOMSource || (source instanceof SAXSource sax && sax.getXMLReader() != null);
        try (Destination destination = open(result, outputProperties)) {
            Tree plain = resources.parsePlainOrReport(source, new ResultHandler(destination, isFromProgram));
            if (plain != null) {
                destination.output().copy(plain, 0, true);
                destination.finish();
            }
        }
    }
}
