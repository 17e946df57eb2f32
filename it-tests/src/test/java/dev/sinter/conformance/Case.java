package dev.sinter.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;

/**
 * One case of a catalog.
 *
 * @param settings the children of its {@code test} element, then those of its environment
 * @param dependencies its own and its set's
 * @param expression null for a case of XSLT
 */
record Case(
        String set,
        String name,
        List<XdmNode> settings,
        List<XdmNode> dependencies,
        XdmNode assertion,
        String expression) {
    boolean isXPath() {
        return expression != null;
    }

    boolean needs(String feature) {
        return dependencies.stream()
                .anyMatch(dependency ->
                        feature.equals(dependency.attribute("value")) && Xdm.flag(dependency, "satisfied", true));
    }

    /** The group in whose pass rate the case counts. */
    String level() {
        return isXPath() ? "XPath" : set.equals("edges") ? set : spec();
    }

    String id() {
        return set + "/" + name;
    }

    /** The last two steps of the path of its set's folder, below which its results belong. */
    String folder() {
        Path folder = Path.of(assertion.getBaseURI()).getParent();
        return folder.subpath(folder.getNameCount() - 2, folder.getNameCount()).toString();
    }

    List<XdmNode> settings(String localName) {
        return settings.stream()
                .filter(setting -> Xdm.name(setting).equals(localName))
                .toList();
    }

    /** The prefixes that the environment declares. */
    Map<String, String> prefixes() {
        return settings("namespace").stream()
                .filter(binding -> !binding.attribute("prefix").isEmpty())
                .collect(Collectors.toMap(binding -> binding.attribute("prefix"), binding -> binding.attribute("uri")));
    }

    /** The versions that the case is for, such as {@code XSLT10+}. */
    String spec() {
        return dependencies.stream()
                .filter(dependency -> Xdm.name(dependency).equals("spec"))
                .map(spec -> spec.attribute("value").strip())
                .findFirst()
                .orElse("XSLT30+");
    }

    /** The principal module; empty if the source document names it. */
    Optional<Path> stylesheet() {
        return Stream.concat(settings("stylesheet").stream(), settings("package").stream())
                .filter(module -> !"secondary".equals(module.attribute("role")))
                .map(Xdm::file)
                .findFirst();
    }

    Optional<XdmNode> principalSource() {
        return settings("source").stream()
                .filter(source -> ".".equals(source.attribute("role")))
                .findFirst();
    }
}
