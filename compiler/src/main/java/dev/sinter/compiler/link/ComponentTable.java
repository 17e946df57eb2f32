package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.runtime.value.Name;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The components that can be named in one package: its own, and those that it accepts from others. */
final class ComponentTable {
    private static final Name ORIGINAL = new Name("xsl", Name.XSLT_URI, "original");

    /** The visibility is what the component has in this package. */
    record Entry(Component component, Visibility visibility) {}

    private final Map<Identifier, Entry> entries;
    private final StaticErrors errors;
    private final @Nullable Component original;

    ComponentTable(StaticErrors errors) {
        this(new LinkedHashMap<>(), errors, null);
    }

    private ComponentTable(Map<Identifier, Entry> entries, StaticErrors errors, @Nullable Component original) {
        this.entries = entries;
        this.errors = errors;
        this.original = original;
    }

    /** The same table, as a declaration sees it that overrides the component. */
    ComponentTable overriding(Component overridden) {
        return new ComponentTable(entries, errors, overridden);
    }

    void put(Component component, Visibility visibility) {
        entries.put(component.identifier(), new Entry(component, visibility));
    }

    @Nullable
    Entry get(Identifier identifier) {
        return entries.get(identifier);
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    List<Identifier> identifiers(ComponentKind kind) {
        return entries.keySet().stream().filter(each -> each.kind() == kind).toList();
    }

    List<Name> names(ComponentKind kind) {
        return identifiers(kind).stream().map(Identifier::name).toList();
    }

    /** What a reference at a site means; null if nothing. */
    @Nullable
    Component refer(Identifier reference, Site site) {
        Component component = find(reference);
        if (component != null && isOriginal(reference) && component.isAbstract()) {
            errors.add(
                    site.error("XTSE3075", "xsl:original cannot be used: " + component.identifier() + " is abstract"));
        }
        return component;
    }

    @Nullable
    Component find(Identifier reference) {
        Entry entry = entries.get(reference);
        return isOriginal(reference) ? original : entry == null ? null : entry.component;
    }

    boolean isOriginal(Identifier reference) {
        return original != null
                && reference.equals(new Identifier(
                        original.identifier().kind(),
                        ORIGINAL,
                        original.identifier().arity()));
    }
}
