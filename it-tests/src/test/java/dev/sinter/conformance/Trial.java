package dev.sinter.conformance;

import dev.sinter.Document;
import dev.sinter.RawValues;
import dev.sinter.ResultResolver;
import dev.sinter.StreamPlans;
import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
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
import java.util.TreeMap;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** Runs one case through the public API, in strict mode. */
final class Trial implements Judge.Runs {
    private static final Map<String, String> PLAIN =
            Map.of("method", "xml", "encoding", "UTF-8", "indent", "no", "omit-xml-declaration", "no");

    private final Case testCase;
    private final Inputs inputs;
    private final Path folder;
    private final Map<Judge.Form, Outcome> outcomes = new EnumMap<>(Judge.Form.class);
    private Stylesheet stylesheet;

    /** The folder need not exist; it takes secondary results. */
    Trial(Case testCase, Path folder) {
        this.testCase = testCase;
        this.inputs = new Inputs(testCase);
        this.folder = folder;
    }

    @Override
    public Outcome outcome(Judge.Form form) {
        return outcomes.computeIfAbsent(form, this::run);
    }

    private Outcome run(Judge.Form form) {
        List<String> messages = new ArrayList<>();
        List<SinterException> warnings = new ArrayList<>();
        try {
            Transformation transformation = stylesheet()
                    .newTransformation()
                    .readOptions(inputs.options().withWarnings(warnings::add))
                    .messages((content, terminates) -> messages.add(xmlOf(content)));
            inputs.supplyTo(transformation);
            if (form != Judge.Form.AS_DECLARED && wantsRawResult()) {
                transformation.baseOutputUri(principalFile(form).toUri().toString());
                return Outcome.of(new ItemTransfer().transfer(RawValues.itemsOf(transformation.toValue())));
            }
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

    String id() {
        return testCase.id();
    }

    boolean isCompiled() {
        return stylesheet != null;
    }

    Optional<StreamedRuns.Way> way() {
        return StreamedRuns.Way.of(StreamPlans.of(stylesheet), inputs.startsAtSource());
    }

    /** All that a run gives out, as one text; of a run that fails, only the error's code. */
    String transcript(Streaming streaming, boolean fromStream) {
        StringBuilder text = new StringBuilder();
        Map<String, ByteArrayOutputStream> results = new TreeMap<>();
        ResultResolver kept =
                uri -> new StreamResult(results.computeIfAbsent(uri, first -> new ByteArrayOutputStream()));
        try {
            Transformation transformation = stylesheet
                    .newTransformation()
                    .streaming(streaming)
                    .readOptions(inputs.options().withWarnings(warning -> {}))
                    .messages((content, terminates) -> text.append(xmlOf(content)))
                    .baseOutputUri(principalFile(Judge.Form.AS_DECLARED).toUri().toString())
                    .resultResolver(kept);
            inputs.supplyTo(transformation);
            if (fromStream) {
                inputs.supplyStreamTo(transformation);
            }
            transformation.writeTo(kept.resolve(""));
        } catch (SinterException failure) {
            return failure.code();
        } catch (RuntimeException | LinkageError crash) {
            return "crash: " + Runner.describe(crash);
        }
        results.forEach((uri, bytes) -> text.append(uri).append(bytes.toString(StandardCharsets.ISO_8859_1)));
        return text.toString();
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
            stylesheet = inputs.compiler()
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

    private boolean wantsRawResult() {
        return testCase.settings("output").stream().anyMatch(output -> !Xdm.flag(output, "tree", true));
    }

    private Optional<Source> source() {
        return testCase.principalSource().map(LocalResolver::sourceOf);
    }
}
