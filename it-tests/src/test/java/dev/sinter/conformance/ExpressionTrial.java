package dev.sinter.conformance;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmNode;

/**
 * Runs one case of the XPath suite, as the initial template of a stylesheet. The public API gives only documents, so
 * this takes the template's items from the runtime.
 */
final class ExpressionTrial implements Judge.Runs {
    private static final Name TEMPLATE = Name.of("test");

    /** The suite leaves it to a runner to stand in for this collation. */
    private static final String CASE_BLIND = "http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind";

    private static final String STAND_IN = "http://www.w3.org/2013/collation/UCA?strength=secondary";

    private final Case testCase;
    private Outcome outcome;

    ExpressionTrial(Case testCase) {
        this.testCase = testCase;
    }

    @Override
    public Outcome outcome(Judge.Form form) {
        if (outcome == null) {
            try {
                outcome = Outcome.of(new ItemTransfer().transfer(evaluate()));
            } catch (SinterException failure) {
                outcome = Outcome.of(failure, List.of(), false, null);
            }
        }
        return outcome;
    }

    private Sequence evaluate() {
        Resources resources = Resources.standard()
                .withPolicy(AccessPolicy.ANY_LOCAL_DTD)
                .withResolver(new LocalResolver(testCase))
                .withWarnings(warning -> {});
        Invocation plain = Invocation.ofTemplate(resources, TEMPLATE);
        Invocation.SourceDocument source = testCase.principalSource()
                .<Invocation.SourceDocument>map(file -> forest -> resources.parse(LocalResolver.sourceOf(file), forest))
                .orElse(null);
        Run run = new Run(
                compile(resources),
                new Invocation(resources, source, Map.of(), TEMPLATE, null, plain.messages(), plain.results()));
        SequenceOutput items = new SequenceOutput(run.forest(), "");
        run.execute(items);
        return items.finish();
    }

    private Program compile(Resources resources) {
        String base = attributeOf("static-base-uri", "uri")
                .orElse(testCase.assertion().getBaseURI().toString());
        Source text = new StreamSource(new StringReader(stylesheet()), base.equals("#UNDEFINED") ? null : base);
        ClassLoader loader = new MemoryLoader(Phases.classes(
                Phases.link(text, resources, true),
                "Test",
                CompileOptions.STANDARD.withOptimizer(Conformance.OPTIMIZES)));
        try {
            return (Program) loader.loadClass("Test" + Program.CLASS_SUFFIX)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private String stylesheet() {
        Map<String, String> root = new TreeMap<>(Map.of("xmlns:xsl", Name.XSLT_URI));
        Xdm.PREFIXES.forEach((prefix, uri) -> root.put("xmlns:" + prefix, uri));
        root.put("version", testCase.needs("xpath-1.0-compatibility") ? "1.0" : "3.0");
        StringBuilder body = new StringBuilder();
        for (XdmNode setting : testCase.settings()) {
            String prefix = setting.attribute("prefix");
            switch (Xdm.name(setting)) {
                case "namespace" ->
                    root.put(
                            prefix.isEmpty() ? "xpath-default-namespace" : "xmlns:" + prefix, setting.attribute("uri"));
                case "collation" -> {
                    if (Xdm.flag(setting, "default", false)) {
                        root.put("default-collation", setting.attribute("uri"));
                    }
                }
                default -> body.append(declaration(setting));
            }
        }
        String test = element("sequence", Map.of("select", testCase.expression()), "");
        String focused = attributeOf("context-item", "select")
                .map(item -> element("for-each", Map.of("select", item), test))
                .orElse(test);
        body.append(element("template", Map.of("name", TEMPLATE.local()), focused));
        return element("stylesheet", root, body.toString()).replace(CASE_BLIND, STAND_IN);
    }

    private static String declaration(XdmNode setting) {
        String role = Objects.toString(setting.attribute("role"), "");
        if (role.startsWith("$")) {
            return element(
                    "variable",
                    Map.of(
                            "name",
                            role.substring(1),
                            "select",
                            "doc('"
                                    + Objects.toString(
                                            setting.attribute("uri"),
                                            Xdm.file(setting).toUri().toString()) + "')"),
                    "");
        }
        Map<String, String> attributes = Xdm.attributesAndPrefixes(setting);
        attributes.keySet().removeAll(Set.of("declared", "source"));
        return switch (Xdm.name(setting)) {
            case "param" -> element("variable", attributes, "");
            case "decimal-format" -> element("decimal-format", attributes, "");
            default -> "";
        };
    }

    private Optional<String> attributeOf(String setting, String attribute) {
        return testCase.settings(setting).stream()
                .map(element -> element.attribute(attribute))
                .findFirst();
    }

    static String element(String name, Map<String, String> attributes, String content) {
        StringBuilder xml = new StringBuilder("<xsl:").append(name);
        attributes.forEach((key, value) -> xml.append(' ')
                .append(key)
                .append("=\"")
                .append(Xdm.escaped(value))
                .append('"'));
        return xml.append('>')
                .append(content)
                .append("</xsl:")
                .append(name)
                .append('>')
                .toString();
    }
}
