package dev.sinter.conformance;

import dev.sinter.ReadOptions;
import dev.sinter.Transformation;
import dev.sinter.Value;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import java.io.StringReader;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmNode;

/** The value of a {@code select} attribute in a catalog, as an input for Sinter. Only Sinter can make its nodes and functions. */
final class Selection {
    private Selection() {}

    /** The source, which may be null, is the context item. */
    static Value of(XdmNode setting, Source source, ReadOptions options) {
        Map<String, String> root = new TreeMap<>(Map.of("version", "3.0", "xmlns:xsl", Name.XSLT_URI));
        Xdm.PREFIXES.forEach((prefix, uri) -> root.put("xmlns:" + prefix, uri));
        Map<String, String> select = Xdm.attributesAndPrefixes(setting);
        select.keySet().removeIf(name -> !name.equals("select") && !name.startsWith("xmlns:"));
        String template = ExpressionTrial.element(
                "template", Map.of("name", "select"), ExpressionTrial.element("sequence", select, ""));
        Source text = new StreamSource(
                new StringReader(ExpressionTrial.element("stylesheet", root, template)),
                setting.getBaseURI().toString());
        try {
            Transformation transformation = StylesheetCompiler.standard()
                    .compile(text)
                    .newTransformation()
                    .readOptions(options)
                    .initialTemplate("select");
            return (source == null ? transformation : transformation.source(source)).toValue();
        } catch (SinterException failure) {
            throw new Unjudgeable("the input " + setting.attribute("select") + " raises " + failure.getMessage());
        }
    }
}
