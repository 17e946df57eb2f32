package dev.sinter.compiler.link;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import java.io.StringReader;
import java.util.List;
import javax.xml.transform.stream.StreamSource;

/** Links stylesheets that tests write inline. */
final class Modules {
    private Modules() {}

    /** The declarations start on line 2. */
    static String module(String version, String declarations) {
        return "<xsl:stylesheet version='" + version + "' xmlns:xsl='" + Name.XSLT_URI
                + "' xmlns:p='urn:p' exclude-result-prefixes='p'>\n" + declarations + "</xsl:stylesheet>";
    }

    static LinkedStylesheet link(String version, String declarations) {
        return linkText(module(version, declarations), false);
    }

    static LinkedStylesheet linkText(String text, boolean strict) {
        return Phases.link(
                new StreamSource(new StringReader(text), "file:///test.xsl"),
                Resources.standard().withWarnings(warning -> {}),
                strict);
    }

    static List<Instruction> body(String version, String instructions) {
        return link(version, template(instructions)).rules().get(0).template().body();
    }

    static String template(String instructions) {
        return "<xsl:template match='/'>" + instructions + "</xsl:template>";
    }
}
