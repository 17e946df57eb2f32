package dev.sinter.conformance;

import dev.sinter.ReadOptions;
import dev.sinter.Transformation;
import dev.sinter.Value;
import dev.sinter.compiler.StylesheetCompiler;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmNode;
import org.xml.sax.SAXException;

/** Gives a compiler and a transformation what an XSLT case asks for. */
final class Inputs {
    private static final String INITIAL_TEMPLATE = "{http://www.w3.org/1999/XSL/Transform}initial-template";

    private final Case testCase;
    private final ReadOptions options;

    Inputs(Case testCase) {
        this.testCase = testCase;
        this.options = ReadOptions.standard()
                .withResolver(new LocalResolver(testCase))
                .withStylesheetAccess("file")
                .withDtdAccess("file");
    }

    ReadOptions options() {
        return options;
    }

    StylesheetCompiler compiler() {
        StylesheetCompiler compiler = StylesheetCompiler.standard()
                .withStrict(true)
                .withOptimizer(Conformance.OPTIMIZES)
                .withWarnings(warning -> {})
                .withResolver(new LocalResolver(testCase));
        for (XdmNode library : testCase.settings("package")) {
            if ("secondary".equals(library.attribute("role"))) {
                compiler = compiler.withLibrary(Xdm.file(library).toUri().toString());
            }
        }
        for (XdmNode parameter : testCase.settings("param")) {
            if (Xdm.flag(parameter, "static", false)) {
                compiler = compiler.withStaticExpression(Xdm.clarkName(parameter, "name"), staticExpression(parameter));
            }
        }
        return compiler;
    }

    private static String staticExpression(XdmNode parameter) {
        String type = Objects.toString(parameter.attribute("as"), "");
        return (type.matches("xs:\\w+") ? type : "") + "(" + parameter.attribute("select") + ")";
    }

    void supplyTo(Transformation transformation) {
        testCase.principalSource().ifPresent(source -> supplySource(source, transformation));
        for (XdmNode parameter : testCase.settings("param")) {
            if (!Xdm.flag(parameter, "static", false)) {
                transformation.parameter(Xdm.clarkName(parameter, "name"), valueOf(parameter));
            }
        }
        List<XdmNode> functions = testCase.settings("initial-function");
        List<XdmNode> templates = testCase.settings("initial-template");
        List<XdmNode> modes = testCase.settings("initial-mode");
        if (!functions.isEmpty()) {
            XdmNode function = functions.get(0);
            transformation.initialFunction(
                    Xdm.clarkName(function, "name"),
                    Xdm.elements(function, "param").stream().map(this::valueOf).toArray());
        } else if (!templates.isEmpty()) {
            XdmNode template = templates.get(0);
            transformation.initialTemplate(
                    template.attribute("name") == null ? INITIAL_TEMPLATE : Xdm.clarkName(template, "name"));
            supplyParameters(template, transformation);
        } else if (modes.isEmpty() && testCase.principalSource().isEmpty()) {
            transformation.initialTemplate(INITIAL_TEMPLATE);
        }
        if (!modes.isEmpty()) {
            supplyMode(modes.get(0), transformation);
        }
    }

    /** Whether the run applies templates, in the default mode, to a source that it reads from text. */
    boolean startsAtSource() {
        return testCase.principalSource()
                        .filter(source -> !Xdm.flag(source, "xinclude", false) && source.attribute("select") == null)
                        .isPresent()
                && Stream.of("initial-function", "initial-template", "initial-mode")
                        .allMatch(start -> testCase.settings(start).isEmpty());
    }

    /** Gives the bytes of such a source in place of its file. */
    void supplyStreamTo(Transformation transformation) {
        testCase.principalSource()
                .filter(source -> startsAtSource() && source.attribute("file") != null)
                .ifPresent(source -> {
                    try {
                        File file = Xdm.file(source).toFile();
                        transformation.source(new StreamSource(
                                new ByteArrayInputStream(Files.readAllBytes(file.toPath())),
                                new StreamSource(file).getSystemId()));
                    } catch (IOException unreadable) {
                        throw new UncheckedIOException(unreadable);
                    }
                });
    }

    private void supplySource(XdmNode source, Transformation transformation) {
        if (Xdm.flag(source, "xinclude", false)) {
            transformation.source(withXInclude(source));
        } else if (source.attribute("select") == null) {
            transformation.source(LocalResolver.sourceOf(source));
        } else {
            transformation.source(Selection.of(source, documentOf(source), options));
        }
    }

    private static Source documentOf(XdmNode source) {
        boolean hasDocument = source.attribute("file") != null
                || !Xdm.elements(source, "content").isEmpty();
        return hasDocument ? LocalResolver.sourceOf(source) : null;
    }

    private void supplyMode(XdmNode mode, Transformation transformation) {
        if (mode.attribute("name") != null && !mode.attribute("name").equals("#default")) {
            transformation.initialMode(Xdm.clarkName(mode, "name"));
        }
        if (mode.attribute("select") != null) {
            Source context = testCase.principalSource().map(Inputs::documentOf).orElse(null);
            transformation.initialSelection(Selection.of(mode, context, options));
        }
        supplyParameters(mode, transformation);
    }

    private void supplyParameters(XdmNode entry, Transformation transformation) {
        for (XdmNode parameter : Xdm.elements(entry, "param")) {
            if (Xdm.flag(parameter, "tunnel", false)) {
                transformation.tunnelParameter(Xdm.clarkName(parameter, "name"), valueOf(parameter));
            } else {
                transformation.templateParameter(Xdm.clarkName(parameter, "name"), valueOf(parameter));
            }
        }
    }

    private Value valueOf(XdmNode parameter) {
        return Selection.of(parameter, null, options);
    }

    private static Source withXInclude(XdmNode source) {
        SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
        parsers.setXIncludeAware(true);
        try {
            return new SAXSource(
                    parsers.newSAXParser().getXMLReader(),
                    SAXSource.sourceToInputSource(LocalResolver.sourceOf(source)));
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
