package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the standard attributes (XSLT 3.0, 3.4) of an element and its ancestors add up to. */
record Inherited(
        Site site,
        Set<String> excludedUris,
        Set<String> extensionUris,
        boolean expandsText,
        Name defaultMode,
        StaticScope statics,
        Compilation compilation) {
    static Inherited outermost(Location location, Compilation compilation) {
        return new Inherited(
                Site.outermost(location, Namespaces.NONE).inScope(compilation.scope()),
                Set.of(Name.XSLT_URI),
                Set.of(),
                false,
                Name.NONE,
                compilation.statics(),
                compilation);
    }

    /** With the static variables that have been declared by now. */
    Inherited updated() {
        return new Inherited(
                site, excludedUris, extensionUris, expandsText, defaultMode, compilation.statics(), compilation);
    }

    Inherited at(Site other) {
        return new Inherited(other, excludedUris, extensionUris, expandsText, defaultMode, statics, compilation);
    }

    Inherited excluding(String uri) {
        Set<String> more = new HashSet<>(excludedUris);
        more.add(uri);
        return new Inherited(site, more, extensionUris, expandsText, defaultMode, statics, compilation);
    }

    /** Whether to accept here what XSLT 1.0 does and XSLT 3.0 does not. */
    boolean isLenient() {
        return compilation.recovers() && site.isBackwardsCompatible();
    }

    /** Whether an XSLT 1.0 engine would be in its forwards-compatible mode, as it is for {@code version="1.1"}. */
    boolean defersErrors() {
        return isLenient() && site.version() != 1.0;
    }

    Inherited enter(Markup.Element element) {
        String version = element.is("output") ? null : standard(element, "version");
        String collations = standard(element, "default-collation");
        String elementUri = standard(element, "xpath-default-namespace");
        String expands = standard(element, "expand-text");
        Site inner = new Site(
                element.location(),
                element.namespaces(),
                element.baseUri(),
                version != null && AttributeRule.isDecimal(version) ? Double.parseDouble(version) : site.version(),
                collations == null
                        ? site.defaultCollation()
                        : collation(collations, site.at(element.location()), "XTSE0125"),
                elementUri == null ? site.defaultElementUri() : elementUri,
                site.scope());
        return new Inherited(
                inner,
                withUris(excludedUris, standard(element, "exclude-result-prefixes"), inner, true),
                withUris(extensionUris, standard(element, "extension-element-prefixes"), inner, false),
                expands == null ? expandsText : SourceElement.isYes(expands),
                defaultMode(standard(element, "default-mode"), inner),
                statics,
                compilation);
    }

    private Name defaultMode(@Nullable String written, Site inner) {
        if (written == null || !AttributeRule.isName(written)) {
            return written == null ? defaultMode : Name.NONE;
        }
        Name mode = inner.namespaces().expand(written, "");
        if (mode == null) {
            throw inner.error("XTSE0280", "the prefix of '" + written + "' is not declared");
        }
        return mode;
    }

    static @Nullable String standard(Markup.Element element, String local) {
        Markup.Attribute attribute = element.attribute(element.isXslt() ? "" : Name.XSLT_URI, local);
        return attribute == null ? null : XmlChars.trim(attribute.value());
    }

    /** The first of the URIs that names a collation. */
    static String collation(String uris, Site site, String code) {
        for (String reference : SourceElement.tokens(uris)) {
            String uri = Resources.absolute(reference, site.baseUri());
            if (isCollation(uri)) {
                return uri;
            }
        }
        throw site.error(code, "no collation " + uris);
    }

    private static boolean isCollation(String uri) {
        try {
            Collation.named(uri, "FOCH0002");
            return true;
        } catch (Fault unknown) {
            return false;
        }
    }

    private Set<String> withUris(Set<String> outer, @Nullable String prefixes, Site inner, boolean excludes) {
        if (prefixes == null) {
            return outer;
        }
        Namespaces namespaces = inner.namespaces();
        Set<String> uris = new HashSet<>(outer);
        if (excludes && prefixes.equals("#all")) {
            for (int i = 0; i < namespaces.size(); i++) {
                uris.add(namespaces.uri(i));
            }
            return uris;
        }
        for (String prefix : SourceElement.tokens(prefixes)) {
            String uri = namespaces.uriOf(prefix.equals("#default") ? "" : prefix);
            if (uri == null) {
                String code = prefix.equals("#all") ? "XTSE0020" : excludes ? "XTSE0808" : "XTSE1430";
                throw inner.error(code, "the prefix '" + prefix + "' is not declared");
            }
            if (!excludes && SourceElement.isReserved(uri) && !compilation.recovers()) {
                throw inner.error("XTSE0085", "the reserved namespace " + uri + " cannot hold extensions");
            }
            if (!uri.isEmpty()) {
                uris.add(uri);
            } else if (!compilation.recovers()) {
                throw inner.error(
                        excludes ? "XTSE0809" : "XTSE1430", "#default is listed, but there is no default namespace");
            }
        }
        return uris;
    }
}
