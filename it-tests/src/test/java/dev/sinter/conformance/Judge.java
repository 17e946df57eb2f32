package dev.sinter.conformance;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.tree.tiny.TinyDocumentImpl;

/** Judges the assertions of a catalog. Each method gives the reason why its assertion fails, if it does. */
final class Judge {
    /** How the principal result is serialized. The plain forms are read back as the result tree. */
    enum Form {
        PLAIN,
        PLAIN_1_1,
        AS_DECLARED;

        String xmlVersion() {
            return this == PLAIN_1_1 ? "1.1" : "1.0";
        }
    }

    /** Runs the case as needed. */
    interface Runs {
        Outcome outcome(Form form);
    }

    private static final Optional<String> HOLDS = Optional.empty();

    private final Runs runs;

    /** Those that the case's environment declares, which its assertions may use too. */
    private final Map<String, String> prefixes;

    /** That of a secondary result. */
    private String baseUri;

    Judge(Runs runs) {
        this(runs, Map.of());
    }

    Judge(Runs runs, Map<String, String> prefixes) {
        this.runs = runs;
        this.prefixes = prefixes;
    }

    Optional<String> objection(XdmNode assertion) {
        try {
            return judge(assertion);
        } catch (Unjudgeable unjudgeable) {
            return Optional.of(unjudgeable.getMessage());
        }
    }

    private Optional<String> judge(XdmNode assertion) {
        List<XdmNode> parts = Xdm.elements(assertion);
        return switch (Xdm.name(assertion)) {
            case "all-of" ->
                parts.stream().map(this::judge).flatMap(Optional::stream).findFirst();
            case "any-of" -> anyOf(parts);
            case "not" -> {
                success(Form.AS_DECLARED);
                yield unless(
                        judge(parts.get(0)).isPresent(),
                        "what must not hold does: " + brief(parts.get(0).getStringValue()));
            }
            case "error", "assert-serialization-error" ->
                error(
                        assertion.attribute("code").matches("\\w+:\\w+")
                                ? Xdm.clarkName(assertion, "code")
                                : assertion.attribute("code"));
            case "assert-message" -> message(parts.get(0));
            case "assert-warning" -> unless(success(Form.AS_DECLARED).warned(), "no warning");
            case "assert-result-document" -> resultDocument(assertion, parts.get(0));
            case "assert-xml" -> xml(assertion);
            case "assert-serialization" -> serialization(assertion);
            case "serialization-matches" -> matches(assertion);
            case "assert-string-value" -> stringValue(assertion);
            default -> expression(assertion);
        };
    }

    private Optional<String> anyOf(List<XdmNode> parts) {
        List<String> reasons = new ArrayList<>();
        Unjudgeable doubt = null;
        for (XdmNode part : parts) {
            try {
                Optional<String> reason = judge(part);
                if (reason.isEmpty()) {
                    return HOLDS;
                }
                reasons.add(reason.get());
            } catch (Unjudgeable unjudgeable) {
                doubt = unjudgeable;
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return Optional.of(reasons.get(0));
    }

    private Outcome success(Form form) {
        Outcome outcome = runs.outcome(form);
        if (outcome.failed()) {
            throw new Unjudgeable(outcome.description());
        }
        return outcome;
    }

    private XdmNode tree(Form form) {
        XdmValue items = success(form).items();
        XdmNode tree = items != null
                ? Xdm.documentOf(items)
                : Xdm.parseContent(success(form).output(), form.xmlVersion());
        if (baseUri != null && tree.getUnderlyingNode() instanceof TinyDocumentImpl document) {
            document.setBaseURI(baseUri);
        }
        return tree;
    }

    /** Sinter's own codes say that it gave up, so they are never the error that a case expects. */
    private Optional<String> error(String expected) {
        Outcome outcome = runs.outcome(Form.AS_DECLARED);
        if (!outcome.failed()) {
            return Optional.of("expected " + expected + ", but got " + brief(outcome.output()));
        }
        String code = expected.replaceFirst("^Q\\{", "{").replace("{http://www.w3.org/2005/xqt-errors}", "");
        boolean raised = outcome.errors().stream()
                .anyMatch(actual -> !actual.startsWith("SNTR") && (code.equals("*") || code.equals(actual)));
        return unless(raised, "expected " + expected + ", but got " + outcome.description());
    }

    private Optional<String> message(XdmNode assertion) {
        Outcome outcome = runs.outcome(Form.AS_DECLARED);
        return unless(
                outcome.messages().stream()
                        .anyMatch(text -> new Judge(form -> Outcome.of(text))
                                .objection(assertion)
                                .isEmpty()),
                outcome.failed()
                        ? outcome.description()
                        : "no such message among " + brief(outcome.messages().toString()));
    }

    private Optional<String> resultDocument(XdmNode assertion, XdmNode content) {
        String uri = assertion.attribute("uri");
        if (!Files.exists(success(Form.AS_DECLARED).folder().resolve(uri))) {
            return Optional.of("no result document " + uri);
        }
        Judge judge = new Judge(
                form -> Outcome.of(FileText.read(success(form).folder().resolve(uri), null)));
        judge.baseUri = success(Form.AS_DECLARED).folder().resolve(uri).toUri().toString();
        return judge.judge(content);
    }

    private Optional<String> xml(XdmNode assertion) {
        Form form = "1.1".equals(assertion.attribute("xml-version")) ? Form.PLAIN_1_1 : Form.PLAIN;
        return compare(assertion, tree(form), form);
    }

    private static Optional<String> compare(XdmNode assertion, XdmNode actual, Form form) {
        XdmNode expected = Xdm.parseContent(expectedText(assertion), form.xmlVersion());
        return new TreeComparison(Xdm.flag(assertion, "ignore-prefixes", false)).difference(expected, actual);
    }

    /** Two serializations of XML may differ in quotes, references and the order of attributes. */
    private Optional<String> serialization(XdmNode assertion) {
        String output = success(Form.AS_DECLARED).output();
        String expected = Xdm.withoutDeclaration(expectedText(assertion))
                .replace("\r\n", "\n")
                .strip();
        String actual = Xdm.withoutDeclaration(output).replace("\r\n", "\n").strip();
        if (Xdm.flag(assertion, "normalize-space", false)) {
            expected = normalized(expected);
            actual = normalized(actual);
        }
        if (expected.equals(actual)) {
            return HOLDS;
        }
        return "xml".equals(assertion.attribute("method"))
                ? compare(assertion, Xdm.parseContent(output, "1.0"), Form.PLAIN)
                : Optional.of(TreeComparison.contrast("the serialization", expected, actual));
    }

    private Optional<String> matches(XdmNode assertion) {
        String output = success(Form.AS_DECLARED).output();
        Map<String, XdmValue> variables = Map.of(
                "output", new XdmAtomicValue(output),
                "pattern", new XdmAtomicValue(expectedText(assertion)),
                "flags", new XdmAtomicValue(Objects.toString(assertion.attribute("flags"), "")));
        return unless(
                isTrue(Xdm.evaluate("matches($output, $pattern, $flags)", assertion, null, variables)),
                brief(expectedText(assertion)) + " does not match " + brief(output));
    }

    private Optional<String> stringValue(XdmNode assertion) {
        XdmValue items = success(Form.PLAIN).items();
        boolean normalizes = Xdm.flag(assertion, "normalize-space", items == null);
        String expected = assertion.getStringValue();
        String actual = items == null
                ? tree(Form.PLAIN).getStringValue()
                : items.stream().map(XdmItem::getStringValue).collect(Collectors.joining(" "));
        return unless(
                normalizes ? normalized(expected).equals(normalized(actual)) : expected.equals(actual),
                TreeComparison.contrast("the string value", expected, actual));
    }

    private Optional<String> expression(XdmNode assertion) {
        String text = assertion.getStringValue();
        String test =
                switch (Xdm.name(assertion)) {
                    case "assert" -> "boolean((" + text + "))";
                    case "assert-eq" -> "$result eq (" + text + ")";
                    case "assert-deep-eq" -> "deep-equal($result, (" + text + "))";
                    case "assert-permutation" ->
                        "let $expected := (" + text
                                + ") return count($result) eq count($expected) and (every $item in $expected satisfies"
                                + " count($result[deep-equal(., $item)]) eq count($expected[deep-equal(., $item)]))";
                    case "assert-type" -> "$result instance of " + text;
                    case "assert-count" -> "count($result) eq " + text;
                    case "assert-empty" -> "empty($result)";
                    case "assert-true" -> "deep-equal($result, true())";
                    case "assert-false" -> "deep-equal($result, false())";
                    default -> throw new Unjudgeable("the runner cannot judge <" + Xdm.name(assertion) + ">");
                };
        XdmValue items = success(Form.PLAIN).items();
        XdmValue result = items != null ? items : tree(Form.PLAIN);
        return unless(
                isTrue(Xdm.evaluate(
                        test, assertion, items != null ? null : result.itemAt(0), Map.of("result", result), prefixes)),
                brief(test) + " is false of "
                        + brief(Xdm.withoutDeclaration(success(Form.PLAIN).output())));
    }

    private static boolean isTrue(XdmValue value) {
        return value.size() == 1 && value.itemAt(0).getStringValue().equals("true");
    }

    private static String expectedText(XdmNode assertion) {
        return assertion.attribute("file") == null
                ? assertion.getStringValue()
                : FileText.read(Xdm.file(assertion), assertion.attribute("encoding"));
    }

    private static String normalized(String text) {
        return text.replaceAll("[ \t\r\n]+", " ").trim();
    }

    private static String brief(String text) {
        String line = normalized(text);
        return line.length() > 200 ? line.substring(0, 200) + "..." : line;
    }

    private static Optional<String> unless(boolean holds, String reason) {
        return holds ? HOLDS : Optional.of(reason);
    }
}
