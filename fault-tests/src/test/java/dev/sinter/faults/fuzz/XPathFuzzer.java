package dev.sinter.faults.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xpath.PatternParser;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.ValueTemplateParser;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.faults.Compilation;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/**
 * Text is read as an expression, a pattern, a type and a value template. Each parser accepts it or gives a located error.
 * What is accepted compiles to classes that verify. They are never run.
 */
public final class XPathFuzzer {
    private static final Site SITE = Site.outermost(
            new Location("urn:test.xsl", 1, 1),
            Namespaces.NONE
                    .with("p", "urn:p")
                    .with("xs", Name.SCHEMA_URI)
                    .with("map", "http://www.w3.org/2005/xpath-functions/map")
                    .with("array", "http://www.w3.org/2005/xpath-functions/array"));

    private XPathFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        Snippet snippet = Snippet.of(text, SITE);
        isAccepted(() -> XPathParser.parseType(snippet));
        isAccepted(() -> ValueTemplateParser.parse(snippet));
        isAccepted(() -> XPathParser.parse(new Snippet(text, SITE, offset -> SITE.location(), true)));
        String quoted = '"' + text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + '"';
        String version = bytes.length % 3 == 0 ? "1.0" : "3.0";
        if (isAccepted(() -> PatternParser.parse(snippet))) {
            compile(version, "<xsl:template match=" + quoted + ">x</xsl:template>");
        }
        if (isAccepted(() -> XPathParser.parse(snippet))) {
            compile(version, "<xsl:template match='*'><xsl:value-of select=" + quoted + "/></xsl:template>");
        }
    }

    private static void compile(String version, String template) {
        isAccepted(() -> Compilation.of(
                Compilation.module(version, "<xsl:param name='v'/>" + template), CompileOptions.STANDARD));
    }

    private static boolean isAccepted(Runnable step) {
        try {
            step.run();
            return true;
        } catch (SinterException refusal) {
            if (refusal.location().line() < 1 && !refusal.code().equals(Fault.LIMIT)) {
                throw new AssertionError("an error has no line", refusal);
            }
            return false;
        }
    }
}
