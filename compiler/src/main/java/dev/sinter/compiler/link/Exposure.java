package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.compiler.syntax.xslt.Selector;
import dev.sinter.runtime.value.Name;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles the visibility of a package's own components (XSLT 3.0, 3.5.3.1). */
final class Exposure {
    private final List<Selector> selectors;
    private final boolean isImplicit;
    private final StaticErrors errors;

    /** An implicit package is one whose principal module is no {@code xsl:package}. */
    Exposure(List<Selector> selectors, boolean isImplicit, StaticErrors errors) {
        this.selectors = selectors;
        this.isImplicit = isImplicit;
        this.errors = errors;
    }

    /** The most specific of the selectors that match, and of those the last. */
    static @Nullable Selector best(List<Selector> selectors, Component component) {
        Selector best = null;
        for (Selector selector : selectors) {
            if (selects(selector, component) && (best == null || selector.specificity() >= best.specificity())) {
                best = selector;
            }
        }
        return best;
    }

    static void checkMatched(
            List<Selector> selectors, Collection<Component> components, String code, StaticErrors errors) {
        for (Selector selector : selectors) {
            if (selector.isExplicit() && components.stream().noneMatch(component -> selects(selector, component))) {
                errors.addUndeclared(
                        Name.of(Objects.requireNonNull(selector.test().local())),
                        selector.site()
                                .error(
                                        code,
                                        selector.token() + " matches no " + selector.kind()
                                                + (selector.kind() == ComponentKind.FUNCTION && selector.arity() < 0
                                                        ? "; add its arity, as in #1"
                                                        : "")));
            }
        }
    }

    private static boolean selects(Selector selector, Component component) {
        return component.identifier().matches(selector) && !component.isParameter();
    }

    Visibility of(Component component) {
        if (component.isParameter()) {
            return Visibility.PUBLIC;
        }
        Identifier identifier = component.identifier();
        Visibility declared =
                component.word("static", "no").equals("yes") ? Visibility.PRIVATE : component.declaredVisibility();
        Selector selector = best(selectors, component);
        if (selector == null || (declared != null && !selector.isExplicit())) {
            boolean isOffered = isImplicit
                    && !identifier.name().equals(Name.NONE)
                    && (identifier.kind() == ComponentKind.TEMPLATE || identifier.kind() == ComponentKind.MODE);
            return declared != null ? declared : isOffered ? Visibility.PUBLIC : Visibility.PRIVATE;
        }
        Visibility exposed = selector.visibility();
        if (declared != null && !declared.canBecome(exposed)) {
            errors.add(selector.site()
                    .error(
                            "XTSE3010",
                            identifier + " is declared " + declared + ", and cannot be exposed as " + exposed));
            return declared;
        } else if (exposed == Visibility.ABSTRACT && declared == null) {
            errors.add(selector.site()
                    .error("XTSE3025", identifier + " is not declared abstract, and cannot be exposed so"));
            return Visibility.PUBLIC;
        }
        return exposed;
    }
}
