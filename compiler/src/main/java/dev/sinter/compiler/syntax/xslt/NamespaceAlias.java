package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;

/** An {@code xsl:namespace-alias}. Aliases are read before all else, since they decide what literal elements mean. */
public record NamespaceAlias(Site site, String literalUri, String resultPrefix, String resultUri) {
    public static NamespaceAlias parse(SourceElement element) {
        String resultPrefix = prefix(element, "result-prefix");
        return new NamespaceAlias(
                element.site(),
                uri(element, prefix(element, "stylesheet-prefix")),
                resultPrefix,
                uri(element, resultPrefix));
    }

    private static String prefix(SourceElement element, String attribute) {
        String prefix = element.text(attribute);
        return prefix.equals("#default") ? "" : prefix;
    }

    private static String uri(SourceElement element, String prefix) {
        String uri = element.site().namespaces().uriOf(prefix);
        if (uri == null) {
            throw element.site().error("XTSE0812", "the prefix '" + prefix + "' is not declared");
        }
        return uri;
    }
}
