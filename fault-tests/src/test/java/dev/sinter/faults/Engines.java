package dev.sinter.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import dev.sinter.runtime.input.LargeText;
import dev.sinter.runtime.service.CompileOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import org.opentest4j.TestAbortedException;

/** Runs a generated stylesheet in every way that must give the same tree. */
final class Engines {
    private static final Processor SAXON = new Processor(false);
    private static final Processor UNOPTIMIZED_SAXON = new Processor(false);

    static {
        UNOPTIMIZED_SAXON.setConfigurationProperty(Feature.OPTIMIZATION_LEVEL, "0");
    }

    private Engines() {}

    static void assertAgree(Trial trial) {
        String module = trial.module();
        List<String> sources = trial.sources();
        List<String> results = assertOptimizerChangesNothing(module, CompileOptions.STANDARD.withStrict(true), sources);
        if (trial.version().equals("1.0")) {
            // By default, Sinter keeps to XSLT 1.0 where Saxon does not.
            assertOptimizerChangesNothing(module, CompileOptions.STANDARD, sources);
        }
        List<String> ofPeer = resultsOf(SAXON, trial);
        for (int i = 0; i < sources.size(); i++) {
            // The grammars find faults in Saxon too, both with its optimizer and without, but seldom the same ones.
            if (!isSameTree(results.get(i), ofPeer.get(i))) {
                assertSameTree(
                        "on Saxon-HE",
                        results.get(i),
                        resultsOf(UNOPTIMIZED_SAXON, trial).get(i));
            }
        }
    }

    private static List<String> assertOptimizerChangesNothing(
            String module, CompileOptions options, List<String> sources) {
        Stylesheet plain = Compilation.of(module, options.withOptimizer(false));
        Stylesheet optimized = Compilation.of(module, options);
        List<String> results = new ArrayList<>();
        for (String source : sources) {
            String result = run(plain, source, Streaming.OFF);
            assertSameTree("when optimized", result, run(optimized, source, Streaming.OFF));
            assertSameTree("when streamed", result, runInWindows(optimized, source, 4));
            assertSameTree("when streamed", result, runInWindows(optimized, source, 40));
            results.add(result);
        }
        return results;
    }

    private static boolean isSameTree(String xml, String other) {
        return xml.equals(other) || TreeListing.unordered(xml).equals(TreeListing.unordered(other));
    }

    private static void assertSameTree(String way, String expected, String actual) {
        if (!isSameTree(expected, actual)) {
            throw new AssertionError(
                    "The result differs " + way + ":\n" + actual + "\nWithout the optimizer it is:\n" + expected);
        }
    }

    /** With tiny windows, a source is streamed or projected wherever the stylesheet allows it. */
    private static String runInWindows(Stylesheet stylesheet, String source, int windowBytes) {
        System.setProperty(LargeText.WINDOW_PROPERTY, "" + windowBytes);
        try {
            return run(stylesheet, source, Streaming.AUTOMATIC);
        } finally {
            System.clearProperty(LargeText.WINDOW_PROPERTY);
        }
    }

    private static String run(Stylesheet stylesheet, String source, Streaming streaming) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        stylesheet
                .newTransformation()
                .source(bytes(source))
                .streaming(streaming)
                .writeTo(new StreamResult(result));
        return result.toString(UTF_8);
    }

    /** Now and then Saxon fails on a valid stylesheet. Such a try does not count. */
    private static List<String> resultsOf(Processor saxon, Trial trial) {
        XsltCompiler compiler = saxon.newXsltCompiler();
        compiler.setErrorReporter(error -> {});
        try {
            XsltExecutable stylesheet = compiler.compile(bytes(trial.module()));
            List<String> results = new ArrayList<>();
            for (String source : trial.sources()) {
                results.add(run(stylesheet, source));
            }
            return results;
        } catch (SaxonApiException | RuntimeException | AssertionError crash) {
            throw new TestAbortedException("Saxon failed", crash);
        }
    }

    private static String run(XsltExecutable stylesheet, String source) throws SaxonApiException {
        StringWriter result = new StringWriter();
        Xslt30Transformer transformer = stylesheet.load30();
        transformer.setErrorReporter(error -> {});
        transformer.transform(bytes(source), transformer.newSerializer(result));
        return result.toString();
    }

    private static StreamSource bytes(String xml) {
        return new StreamSource(new ByteArrayInputStream(xml.getBytes(UTF_8)), "urn:test");
    }
}
