package dev.sinter.conformance;

import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;

/**
 * Which cases apply to the processor that Sinter is meant to be. A feature that is planned counts as present, so its
 * cases fail until it is built.
 */
final class Applicability {
    private static final Set<String> ABSENT_FEATURES = Set.of("schema_aware", "streaming-fallback");

    private Applicability() {}

    /** Why a case does not apply, if it does not. */
    static Optional<String> objection(Case testCase) {
        if (Stream.of(testCase.spec().split("\\s+")).noneMatch(spec -> spec.endsWith("+") || spec.equals("XSLT30"))) {
            return Optional.of("only for earlier versions of XSLT");
        }
        for (XdmNode dependency : testCase.dependencies()) {
            boolean wanted = Xdm.flag(dependency, "satisfied", true);
            String value = Objects.toString(dependency.attribute("value"), "");
            if (!Xdm.name(dependency).equals("spec") && holds(Xdm.name(dependency), value) != wanted) {
                return Optional.of(((wanted ? "needs " : "excludes ") + Xdm.name(dependency) + " " + value).strip());
            }
        }
        return testCase.settings().stream()
                .filter(setting -> Set.of("source", "resource").contains(Xdm.name(setting)))
                .filter(setting -> setting.attribute("file") != null && !Files.exists(Xdm.file(setting)))
                .map(setting -> "needs " + Xdm.file(setting).getFileName() + ", which this copy of the suite lacks")
                .findFirst();
    }

    private static boolean holds(String dependency, String value) {
        return switch (dependency) {
            case "feature" -> !ABSENT_FEATURES.contains(value);
            case "on-multiple-match" -> value.equals("recover");
            case "languages_for_numbering" -> value.equals("en");
            case "default_html_version" -> value.equals("5");
            case "package_version_resolution" -> !value.equals("lowest_version");
            case "available_documents", "ignore_doc_failure", "unicode-version" -> false;
            default -> true;
        };
    }
}
