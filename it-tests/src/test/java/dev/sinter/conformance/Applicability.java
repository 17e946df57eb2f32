package dev.sinter.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;

/**
 * Which cases apply to the processor that Sinter is meant to be. A feature that is planned counts as present, so its
 * cases fail until it is built.
 */
final class Applicability {
    private static final Set<String> ABSENT_FEATURES = Set.of(
            "schema_aware",
            "streaming-fallback",
            "schemaImport",
            "schemaValidation",
            "schema-location-hint",
            "staticTyping",
            "typedData",
            "moduleImport",
            "fn-load-xquery-module",
            "advanced-uca-fallback",
            "remote_http");

    private static final Pattern IMPORT_SCHEMA = Pattern.compile("<xsl:import-schema(?![^>]*use-when)");

    private Applicability() {}

    /** Why a case does not apply, if it does not. */
    static Optional<String> objection(Case testCase) {
        if (!testCase.isXPath()
                && Stream.of(testCase.spec().split("\\s+"))
                        .noneMatch(spec -> spec.endsWith("+") || spec.equals("XSLT30"))) {
            return Optional.of("only for earlier versions of XSLT");
        }
        if (testCase.isXPath() && !isForXPath31(testCase)) {
            return Optional.of("only for XQuery, or for earlier versions of XPath");
        }
        for (XdmNode dependency : testCase.dependencies()) {
            boolean wanted = Xdm.flag(dependency, "satisfied", true);
            String value = Objects.toString(dependency.attribute("value"), "");
            String kind = testCase.isXPath() ? dependency.attribute("type") : Xdm.name(dependency);
            if (!kind.equals("spec") && holds(kind, value) != wanted) {
                return Optional.of(((wanted ? "needs " : "excludes ") + kind + " " + value).strip());
            }
        }
        if (testCase.needs("streaming") && expectsOnlyUnstreamable(testCase.assertion())) {
            return Optional.of("needs the analysis of streamability");
        }
        if (testCase.stylesheet().filter(Applicability::importsSchema).isPresent()
                && !expectsRefusalOfSchemas(testCase)) {
            return Optional.of("needs feature schema_aware: its stylesheet imports a schema");
        }
        if (testCase.isXPath() && !testCase.settings("schema").isEmpty()) {
            return Optional.of("needs a schema");
        }
        return testCase.settings().stream()
                .filter(setting -> Set.of("source", "resource").contains(Xdm.name(setting)))
                .filter(setting -> setting.attribute("file") != null && !Files.exists(Xdm.file(setting)))
                .map(setting -> lackOf(Xdm.file(setting)))
                .findFirst();
    }

    /** Other cases of streaming apply, since a tree gives the same result (XSLT 3.0, 27.5). */
    private static boolean expectsOnlyUnstreamable(XdmNode assertion) {
        return Xdm.name(assertion).equals("any-of")
                ? Xdm.elements(assertion).stream().allMatch(Applicability::expectsOnlyUnstreamable)
                : Xdm.name(assertion).equals("error") && "XTSE3430".equals(assertion.attribute("code"));
    }

    /** Some cases do not declare this need. An import that is conditional does not count. */
    private static boolean importsSchema(Path stylesheet) {
        try {
            return Files.exists(stylesheet)
                    && IMPORT_SCHEMA
                            .matcher(Files.readString(stylesheet, StandardCharsets.ISO_8859_1)
                                    .replaceAll("(?s)<!--.*?-->", ""))
                            .find();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static boolean expectsRefusalOfSchemas(Case testCase) {
        return testCase.assertion().toString().contains("XTSE");
    }

    /** Stylesheets name these large files themselves, so a catalog does not show that they need them. */
    static void checkPresent(String uri) {
        if (uri.startsWith("file:")
                && uri.matches(".*/docs/big-transaction[^/]*\\.xml")
                && !Files.exists(Path.of(URI.create(uri)))) {
            throw new Inapplicable(lackOf(Path.of(URI.create(uri))));
        }
    }

    private static String lackOf(Path file) {
        return "needs a file that this copy of the suite lacks: " + file.getFileName();
    }

    /** An objection without the detail that follows its colon. */
    static String featureOf(String objection) {
        return objection.split(": ", 2)[0];
    }

    private static boolean isForXPath31(Case testCase) {
        return testCase.dependencies().stream()
                .filter(dependency -> "spec".equals(dependency.attribute("type")))
                .allMatch(spec ->
                        spec.attribute("value").matches(".*XP(\\d\\d\\+|31).*") == Xdm.flag(spec, "satisfied", true));
    }

    private static boolean holds(String dependency, String value) {
        return switch (dependency) {
            case "feature" -> !ABSENT_FEATURES.contains(value);
            case "on-multiple-match" -> value.equals("recover");
            case "xml-version" -> value.contains("1.1") || value.contains("5+");
            case "xsd-version" -> value.equals("1.1");
            case "unicode-normalization-form" -> value.startsWith("NF");
            case "calendar" -> value.equals("AD") || value.equals("ISO");
            case "languages_for_numbering", "language", "default-language" -> value.equals("en");
            case "default_html_version" -> value.equals("5");
            case "package_version_resolution" -> !value.equals("lowest_version");
            case "available_documents", "ignore_doc_failure", "unicode-version" -> false;
            default -> true;
        };
    }
}
