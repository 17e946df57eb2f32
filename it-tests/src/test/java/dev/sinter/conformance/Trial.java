package dev.sinter.conformance;

import dev.sinter.Document;
import dev.sinter.ReadOptions;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;

/** Runs one case through the public API, in strict mode. */
final class Trial implements Judge.Runs {
    private static final String INITIAL_TEMPLATE = "{http://www.w3.org/1999/XSL/Transform}initial-template";
    private static final Map<String, String> PLAIN =
            Map.of("method", "xml", "encoding", "UTF-8", "indent", "no", "omit-xml-declaration", "no");

    private final Case testCase;
    private final Path folder;
    private final Map<Judge.Form, Outcome> outcomes = new EnumMap<>(Judge.Form.class);
    private Stylesheet stylesheet;

    /** The folder need not exist; it takes secondary results. */
    Trial(Case testCase, Path folder) {
        this.testCase = testCase;
        this.folder = folder;
    }

    @Override
    public Outcome outcome(Judge.Form form) {
        return outcomes.computeIfAbsent(form, this::run);
    }

    private Outcome run(Judge.Form form) {
        refuseWhatTheApiCannotTake();
        List<String> messages = new ArrayList<>();
        List<SinterException> warnings = new ArrayList<>();
        try {
            Transformation transformation = stylesheet()
                    .newTransformation()
                    .readOptions(ReadOptions.standard()
                            .withResolver(new LocalResolver(testCase))
                            .withStylesheetAccess("file")
                            .withDtdAccess("file")
                            .withWarnings(warnings::add))
                    .messages((content, terminates) -> messages.add(xmlOf(content)));
            source().ifPresent(transformation::source);
            for (XdmNode parameter : testCase.settings("param")) {
                transformation.parameter(Xdm.clarkName(parameter, "name"), valueOf(parameter));
            }
            chooseEntry(transformation);
            String output = serialize(transformation, form);
            return new Outcome(
                    output,
                    null,
                    List.of(),
                    "",
                    messages,
                    !warnings.isEmpty(),
                    principalFile(form).getParent());
        } catch (SinterException failure) {
            return Outcome.of(failure, messages, !warnings.isEmpty(), folder);
        }
    }

    private String serialize(Transformation transformation, Judge.Form form) {
        Map<String, String> properties = new HashMap<>(stylesheet().outputProperties());
        SecondaryTrees trees = new SecondaryTrees(folder);
        if (form != Judge.Form.AS_DECLARED) {
            transformation.resultResolver(trees);
            Map<String, String> plain = new HashMap<>(PLAIN);
            plain.put("version", "1.1".equals(properties.get("version")) ? "1.1" : form.xmlVersion());
            plain.put("use-character-maps", "");
            plain.put("normalization-form", "none");
            plain.forEach(transformation::outputProperty);
            properties.putAll(plain);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StreamResult result = new StreamResult(bytes);
        if (!outputFile().equals("#absent")) {
            result.setSystemId(principalFile(form).toUri().toString());
        }
        transformation.writeTo(result);
        trees.write(PLAIN);
        String encoding = properties.getOrDefault("encoding", "UTF-8").strip();
        return bytes.toString(Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8);
    }

    /** The base output URI that the case asks for, relative to its folder. */
    private String outputFile() {
        return testCase.settings("output").stream()
                .map(output -> output.attribute("file"))
                .filter(file -> file != null && !file.isEmpty())
                .findFirst()
                .orElse("principal.xml");
    }

    private Path principalFile(Judge.Form form) {
        return folder.resolve(form.name()).resolve(outputFile());
    }

    private static String xmlOf(Document message) {
        StringWriter xml = new StringWriter();
        message.writeTo(new StreamResult(xml), PLAIN);
        return xml.toString();
    }

    private Stylesheet stylesheet() {
        if (stylesheet == null) {
            stylesheet = StylesheetCompiler.standard()
                    .withStrict(true)
                    .withWarnings(warning -> {})
                    .withResolver(new LocalResolver(testCase))
                    .compile(testCase.stylesheet()
                            .<Source>map(file -> new StreamSource(file.toFile()))
                            .orElseGet(this::associatedStylesheet));
        }
        return stylesheet;
    }

    private Source associatedStylesheet() {
        try {
            return new SinterTransformerFactory().getAssociatedStylesheet(source().orElseThrow(), null, null, null);
        } catch (TransformerException failure) {
            throw new Unjudgeable(failure.getMessage());
        }
    }

    private void refuseWhatTheApiCannotTake() {
        for (XdmNode setting : testCase.settings()) {
            boolean beyond =
                    switch (Xdm.name(setting)) {
                        case "initial-function" -> true;
                        case "package" -> "secondary".equals(setting.attribute("role"));
                        case "param" -> Xdm.flag(setting, "static", false);
                        case "output" -> !Xdm.flag(setting, "tree", true) && !Xdm.flag(setting, "serialize", false);
                        case "source" -> setting.attribute("select") != null || Xdm.flag(setting, "xinclude", false);
                        case "initial-template", "initial-mode" ->
                            setting.attribute("select") != null
                                    || !Xdm.elements(setting).isEmpty();
                        default -> false;
                    };
            if (beyond) {
                throw new Unjudgeable("the API cannot take this case's <" + Xdm.name(setting) + ">");
            }
        }
    }

    private void chooseEntry(Transformation transformation) {
        List<XdmNode> templateNames = testCase.settings("initial-template");
        List<XdmNode> modes = testCase.settings("initial-mode");
        if (!templateNames.isEmpty()) {
            XdmNode template = templateNames.get(0);
            transformation.initialTemplate(
                    template.attribute("name") == null ? INITIAL_TEMPLATE : Xdm.clarkName(template, "name"));
        } else if (modes.isEmpty() && testCase.principalSource().isEmpty()) {
            transformation.initialTemplate(INITIAL_TEMPLATE);
        }
        if (!modes.isEmpty() && !modes.get(0).attribute("name").equals("#default")) {
            transformation.initialMode(Xdm.clarkName(modes.get(0), "name"));
        }
    }

    private Optional<Source> source() {
        return testCase.principalSource().map(LocalResolver::sourceOf);
    }

    private static Object valueOf(XdmNode parameter) {
        XdmValue value = Xdm.evaluate(parameter.attribute("select"), parameter, null, Map.of());
        if (value.size() != 1 || !(value.itemAt(0) instanceof XdmAtomicValue atomic)) {
            throw new Unjudgeable("the API cannot take the parameter " + parameter.attribute("select"));
        }
        return switch (atomic.getTypeName().getLocalName()) {
            case "string", "boolean", "double", "float", "decimal", "integer" -> atomic.getValue();
            default -> throw new Unjudgeable("the API cannot take a parameter of the type " + atomic.getTypeName());
        };
    }
}
