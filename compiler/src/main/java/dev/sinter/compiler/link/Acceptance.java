package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.compiler.syntax.xslt.Selector;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies one {@code xsl:use-package}: what it accepts, and what it overrides (XSLT 3.0, 3.5.3.2 to 3.5.4). */
final class Acceptance {
    private final SourcePackage.Use use;
    private final ComponentTable used;
    private final StaticErrors errors;
    private final List<Selector> selectors = new ArrayList<>();
    private final Set<Identifier> overridden = new HashSet<>();

    Acceptance(SourcePackage.Use use, ComponentTable used, StaticErrors errors) {
        this.use = use;
        this.used = used;
        this.errors = errors;
        errors.attempt(() -> use.element().parts("accept").forEach(accept -> selectors.addAll(Selector.parse(accept))));
    }

    /** Puts a component in the place of the used package's, and returns that; null if there is none. */
    @Nullable
    Component override(Component component) {
        Identifier identifier = component.identifier();
        Site site = component.declaration().site();
        ComponentTable.Entry entry = used.get(identifier);
        if (entry == null) {
            errors.addUndeclared(identifier.name(), site.error("XTSE3058", identifier + " is not in the used package"));
            return null;
        }
        overridden.add(identifier);
        if (entry.visibility() != Visibility.PUBLIC && entry.visibility() != Visibility.ABSTRACT) {
            errors.add(site.error("XTSE3060", identifier + " is " + entry.visibility() + ", and cannot be overridden"));
            return entry.component();
        }
        String difference = Signatures.difference(entry.component(), component);
        if (difference != null) {
            errors.add(site.error("XTSE3070", identifier + " differs from the one that it overrides in " + difference));
        }
        for (Selector selector : selectors) {
            if (selector.isExplicit() && identifier.matches(selector)) {
                errors.add(selector.site().error("XTSE3051", identifier + " cannot be both accepted and overridden"));
            }
        }
        entry.component().overrideWith(component);
        return entry.component();
    }

    /** Checks the modes of a template rule in an {@code xsl:override}. */
    void checkRule(Declaration.Template rule) {
        if (rule.modes().isEmpty() || rule.modes().contains(Name.NONE)) {
            errors.add(rule.site().error("XTSE3440", "a rule in xsl:override must name its modes"));
            return;
        }
        for (Name mode : rule.modes()) {
            ComponentTable.Entry entry = used.get(new Identifier(ComponentKind.MODE, mode));
            if (entry == null || entry.visibility() != Visibility.PUBLIC) {
                errors.addUndeclared(
                        mode, rule.site().error("XTSE3060", "the used package has no public mode " + mode));
            }
        }
    }

    /** Adds what is neither overridden nor hidden to the table of the using package. */
    void acceptInto(ComponentTable table) {
        Exposure.checkMatched(
                selectors,
                used.entries().stream().map(ComponentTable.Entry::component).toList(),
                "XTSE3030",
                errors);
        for (ComponentTable.Entry entry : used.entries()) {
            Identifier identifier = entry.component().identifier();
            Visibility visibility = overridden.contains(identifier) ? Visibility.HIDDEN : visibilityOf(entry);
            if (visibility == Visibility.HIDDEN) {
                continue;
            }
            if (table.get(identifier) == null) {
                table.put(entry.component(), visibility);
            } else {
                errors.add(use.element()
                        .site()
                        .error(
                                "XTSE3050",
                                identifier + " is accepted here, but its name is taken; hide or override it"));
            }
        }
    }

    private Visibility visibilityOf(ComponentTable.Entry entry) {
        Visibility offered = entry.visibility();
        Component component = entry.component();
        if (component.isParameter()) {
            return Visibility.PUBLIC;
        }
        Predicate<Selector> isPermitted =
                selector -> offered != Visibility.PRIVATE && offered.canBecome(selector.visibility());
        Selector selector = Exposure.best(
                selectors.stream().filter(isPermitted.or(Selector::isExplicit)).toList(), component);
        if (selector == null) {
            return offered.isPublicOrFinal() ? Visibility.PRIVATE : Visibility.HIDDEN;
        } else if (!isPermitted.test(selector)) {
            errors.add(selector.site()
                    .error(
                            "XTSE3040",
                            component.identifier() + " is " + offered + ", and cannot be accepted as "
                                    + selector.visibility()));
            return Visibility.PRIVATE;
        }
        return selector.visibility();
    }
}
