package dev.sinter.conformance;

import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformer;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;

/** Runs one case through JAXP, in strict mode. */
final class Trial implements Judge.Runs {
    private static final String INITIAL_TEMPLATE = "{http://www.w3.org/1999/XSL/Transform}initial-template";

    private final Case testCase;
    private final Path folder;
    private final Map<Judge.Form, Outcome> outcomes = new EnumMap<>(Judge.Form.class);
    private Templates templates;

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
        refuseWhatJaxpCannotSay();
        Notices notices = new Notices();
        try {
            SinterTransformer transformer = (SinterTransformer) compile(notices).newTransformer();
            transformer.setErrorListener(notices);
            transformer.setURIResolver(new LocalResolver(testCase));
            for (XdmNode parameter : testCase.settings("param")) {
                transformer.setParameter(Xdm.clarkName(parameter, "name"), valueOf(parameter));
            }
            chooseEntry(transformer);
            if (form != Judge.Form.AS_DECLARED) {
                boolean declared = "1.1".equals(transformer.getOutputProperty(OutputKeys.VERSION));
                transformer.setOutputProperty(OutputKeys.METHOD, "xml");
                transformer.setOutputProperty(OutputKeys.VERSION, declared ? "1.1" : form.xmlVersion());
                transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "no");
                transformer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
                transformer.setOutputProperty(OutputKeys.INDENT, "no");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            StreamResult result = new StreamResult(bytes);
            result.setSystemId(folder.resolve("principal.xml").toUri().toString());
            transformer.transform(source(), result);
            String encoding = Objects.requireNonNullElse(transformer.getOutputProperty(OutputKeys.ENCODING), "UTF-8");
            Charset charset =
                    Charset.isSupported(encoding.strip()) ? Charset.forName(encoding.strip()) : StandardCharsets.UTF_8;
            return new Outcome(bytes.toString(charset), List.of(), "", notices.messages, notices.warned, folder);
        } catch (TransformerException failure) {
            return new Outcome(null, codesOf(failure), describe(failure), notices.messages, notices.warned, folder);
        }
    }

    private Templates compile(Notices notices) throws TransformerException {
        if (templates == null) {
            TransformerFactory factory = new SinterTransformerFactory();
            factory.setAttribute(SinterTransformerFactory.STRICT, true);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "file");
            factory.setURIResolver(new LocalResolver(testCase));
            factory.setErrorListener(notices);
            Optional<Path> file = testCase.stylesheet();
            Source stylesheet = file.isPresent()
                    ? new StreamSource(file.get().toFile())
                    : factory.getAssociatedStylesheet(source(), null, null, null);
            if (stylesheet == null) {
                throw new Unjudgeable("no stylesheet is associated with the source");
            }
            templates = factory.newTemplates(stylesheet);
        }
        return templates;
    }

    private void refuseWhatJaxpCannotSay() {
        for (XdmNode setting : testCase.settings()) {
            boolean beyond =
                    switch (Xdm.name(setting)) {
                        case "initial-function", "collection" -> true;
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

    private void chooseEntry(SinterTransformer transformer) {
        List<XdmNode> templateNames = testCase.settings("initial-template");
        List<XdmNode> modes = testCase.settings("initial-mode");
        if (!templateNames.isEmpty()) {
            XdmNode template = templateNames.get(0);
            transformer.setInitialTemplate(
                    template.attribute("name") == null ? INITIAL_TEMPLATE : Xdm.clarkName(template, "name"));
        } else if (modes.isEmpty() && testCase.principalSource().isEmpty()) {
            transformer.setInitialTemplate(INITIAL_TEMPLATE);
        }
        if (!modes.isEmpty() && !modes.get(0).attribute("name").equals("#default")) {
            transformer.setInitialMode(Xdm.clarkName(modes.get(0), "name"));
        }
    }

    private Source source() {
        return testCase.principalSource().map(LocalResolver::sourceOf).orElse(null);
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

    private static String describe(TransformerException failure) {
        int line = failure.getLocator() == null ? -1 : failure.getLocator().getLineNumber();
        return failure.getMessage() + (line > 0 ? " (line " + line + ")" : "");
    }

    /** One compilation may find several errors, of which a processor need report only one. */
    private static List<String> codesOf(TransformerException failure) {
        if (!(failure.getCause() instanceof SinterException first)) {
            throw new Unjudgeable(failure.getMessage());
        }
        return Stream.concat(Stream.of(first), Stream.of(first.getSuppressed()))
                .filter(SinterException.class::isInstance)
                .map(error -> ((SinterException) error).code())
                .toList();
    }

    private static final class Notices implements ErrorListener {
        final List<String> messages = new ArrayList<>();
        boolean warned;

        @Override
        public void warning(TransformerException warning) {
            if (warning.getCause() == null) {
                messages.add(warning.getMessage());
            } else {
                warned = true;
            }
        }

        @Override
        public void error(TransformerException error) {
            // The call that fails throws it too.
        }

        @Override
        public void fatalError(TransformerException error) {
            // The call that fails throws it too.
        }
    }
}
