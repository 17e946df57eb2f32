package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Settles the names and namespaces that a literal result element has in the result (XSLT 3.0, 11.1). */
final class LiteralElements {
    private final Map<String, NamespaceAlias> aliases;
    private final Set<String> targetUris = new HashSet<>();

    /** The aliases are given by their literal URIs. */
    LiteralElements(Map<String, NamespaceAlias> aliases) {
        this.aliases = aliases;
        aliases.values().forEach(alias -> targetUris.add(alias.resultUri()));
    }

    Instruction parse(SourceElement element, Supplier<List<Instruction>> body) {
        Name name = aliased(element.markup().name());
        Namespaces copied = copiedNamespaces(element);
        Namespaces namespaces = copied.with(name.prefix(), name.uri());
        Map<Name, Instruction.LiteralAttribute> attributes = new LinkedHashMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            Name written = attribute.name();
            if (written.uri().equals(Name.XSLT_URI)) {
                element.inherited().compilation().errors().attempt(() -> check(attribute, element.site()));
                continue;
            }
            Name result = written.uri().isEmpty() ? written : bindable(aliased(written), namespaces);
            if (!result.uri().isEmpty()) {
                namespaces = namespaces.with(result.prefix(), result.uri());
            }
            attributes.put(result, new Instruction.LiteralAttribute(result, element.template(attribute)));
        }
        if (copied.uriOf(name.prefix()) == null) {
            // An excluded prefix comes back only by namespace fixup, so an xsl:namespace may still take it.
            namespaces = namespaces.with(name.prefix(), "");
        }
        return new Instruction.LiteralElement(
                element.site(),
                name,
                namespaces,
                element.inheritsNamespaces(),
                element.attributeSets(),
                List.copyOf(attributes.values()),
                body.get());
    }

    private static void check(Markup.Attribute attribute, Site site) {
        AttributeRule rule = Grammar.LITERAL_ATTRIBUTES.get(attribute.name().local());
        if (rule != null) {
            rule.check(attribute, site);
        } else if (!site.isForwardsCompatible()) {
            throw site.at(attribute.location())
                    .error(
                            "XTSE0805",
                            "a literal result element cannot have the attribute " + attribute.name()
                                    + Spelling.suggest(attribute.name().local(), Grammar.LITERAL_ATTRIBUTES.keySet()));
        }
    }

    private Namespaces copiedNamespaces(SourceElement element) {
        Inherited inherited = element.inherited();
        Namespaces inScope = element.site().namespaces();
        Namespaces copied = inScope;
        for (int i = 0; i < inScope.size(); i++) {
            String uri = inScope.uri(i);
            NamespaceAlias alias = aliases.get(uri);
            boolean isReplaced = alias != null && !alias.resultUri().equals(uri);
            boolean isExcluded = inherited.excludedUris().contains(uri)
                    || inherited.extensionUris().contains(uri);
            if (isReplaced || (isExcluded && !targetUris.contains(uri))) {
                copied = copied.with(inScope.prefix(i), "");
            }
        }
        return copied;
    }

    private Name aliased(Name name) {
        NamespaceAlias alias = aliases.get(name.uri());
        return alias == null ? name : new Name(alias.resultPrefix(), alias.resultUri(), name.local());
    }

    /** An alias can leave an attribute without a prefix, or with one that means something else on its element. */
    private static Name bindable(Name attribute, Namespaces namespaces) {
        Name name = attribute;
        for (int n = 0;
                !name.uri().isEmpty()
                        && namespaces.uriOf(name.prefix()) != null
                        && (name.prefix().isEmpty() || !namespaces.binds(name));
                n++) {
            name = attribute.withPrefix("ns" + n);
        }
        return name;
    }
}
