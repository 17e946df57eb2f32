package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.emit.Emitter;
import dev.sinter.compiler.lower.Lowering;
import dev.sinter.compiler.optimize.Optimizer;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.translet.MemoryLoader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** Runs small stylesheets, each both as lowered and as optimized, which must agree. */
final class Runs {
    static final String DOCUMENT = """
            <r><a id="1" n="3">x<b>p</b><b>q</b></a><!--c--><a id="2" n="10"><a id="3"><b>s</b></a><b>t</b></a><?i d?></r>""";

    private Runs() {}

    /** The result of a template for the root of {@link #DOCUMENT}, in a stylesheet of version 1.0. */
    static String run(String body) {
        return run("1.0", "<xsl:template match='/'>" + body + "</xsl:template>", DOCUMENT);
    }

    static String valueOf(String expression) {
        return run("<xsl:value-of select=\"" + escaped(expression) + "\"/>");
    }

    /** The items of an XPath 3.1 expression, with spaces between them. */
    static String items(String expression) {
        String template =
                "<xsl:template match='/'><xsl:value-of select=\"" + escaped(expression) + "\"/></xsl:template>";
        return run("3.0", template, DOCUMENT);
    }

    static String runDeclarations(String declarations) {
        return run("1.0", declarations, DOCUMENT);
    }

    static String run(String version, String declarations, String document) {
        Unit lowered = lower(version, declarations);
        String result = run(Optimizer.optimize(lowered), document);
        assertThat(run(lowered, document))
                .as("the result without the optimizer")
                .isEqualTo(result);
        return result;
    }

    static String run(Unit unit, String document) {
        StringWriter result = new StringWriter();
        load(unit)
                .newTransformation()
                .source(new StreamSource(new StringReader(document)))
                .outputProperty("omit-xml-declaration", "yes")
                .messages((content, terminates) -> {})
                .writeTo(new StreamResult(result));
        return result.toString();
    }

    static Stylesheet load(Unit unit) {
        return Stylesheet.load(new MemoryLoader(classes(unit)), "Test");
    }

    static Map<String, byte[]> classes(Unit unit) {
        return onLargeStack(() -> Emitter.emit(unit, "Test"));
    }

    /** The declarations start on line 2 of test.xsl. */
    static Unit lower(String version, String declarations) {
        String text = "<xsl:stylesheet version='" + version + "' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
                + " xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:exsl='http://exslt.org/common' xmlns:f='urn:f'"
                + " exclude-result-prefixes='xs exsl f'>\n" + declarations + "</xsl:stylesheet>";
        StreamSource source = new StreamSource(new StringReader(text), "file:/test.xsl");
        return onLargeStack(
                () -> Lowering.lower(Phases.link(source, Resources.standard().withWarnings(warning -> {}), false)));
    }

    static Unit optimize(String version, String declarations) {
        return onLargeStack(() -> Optimizer.optimize(lower(version, declarations)));
    }

    static SinterException failure(Runnable run) {
        return catchThrowableOfType(SinterException.class, run::run);
    }

    private static String escaped(String expression) {
        return expression.replace("<", "&lt;");
    }

    private static <T> T onLargeStack(Callable<T> task) {
        try {
            return StackGuard.callOnLargeStack(task);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new AssertionError(checked);
        }
    }
}
