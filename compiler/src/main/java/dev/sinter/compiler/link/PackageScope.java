package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the names at a site mean. It turns a name as it is written there into the key that the {@link LinkedStylesheet}
 * has for the thing. The two are the same for what the top-level package declares.
 */
public final class PackageScope {
    private final int number;
    private final ComponentTable table;
    private final Locals locals;

    /** What never leaves its package (XSLT 3.0, 3.5.5). */
    record Locals(
            Set<Name> keys,
            Set<Name> accumulators,
            Set<Name> decimalFormats,
            Set<Name> outputDefinitions,
            SpaceRules spaceRules) {}

    PackageScope(int number, ComponentTable table, Locals locals) {
        this.number = number;
        this.table = table;
        this.locals = locals;
    }

    /** No stylesheet can write such a name, since a local name has no {@code #}. */
    static Name qualified(Name name, int scope) {
        return scope == 0 ? name : new Name(name.prefix(), name.uri(), name.local() + "#package" + scope);
    }

    public Name template(Name name) {
        return component(ComponentKind.TEMPLATE, name);
    }

    public Name global(Name name) {
        return component(ComponentKind.VARIABLE, name);
    }

    public Name attributeSet(Name name) {
        return component(ComponentKind.ATTRIBUTE_SET, name);
    }

    /** Each package has an unnamed mode of its own. */
    public Name mode(Name name) {
        return component(ComponentKind.MODE, name);
    }

    /** A function that no package declares keeps its name, and so does the key of one. */
    public FunctionName function(FunctionName function) {
        return new FunctionName(bound(Identifier.of(function)), function.arity());
    }

    /** The functions that {@code function-lookup} and {@code function-available} find, by their names here. */
    public Map<FunctionName, FunctionName> functions() {
        return functions(visibility -> visibility != Visibility.ABSTRACT);
    }

    /** Those that {@code xsl:evaluate} can call; in the top-level package, also those that a transformation can start with. */
    public Map<FunctionName, FunctionName> publicFunctions() {
        return functions(Visibility::isPublicOrFinal);
    }

    /** By their names here, as are the accumulators, decimal formats and output definitions. */
    public Map<Name, Name> keys() {
        return local(locals.keys);
    }

    public Map<Name, Name> accumulators() {
        return local(locals.accumulators);
    }

    public Map<Name, Name> decimalFormats() {
        return local(locals.decimalFormats);
    }

    public Map<Name, Name> outputDefinitions() {
        return local(locals.outputDefinitions);
    }

    /** That of the package; 0 for the top-level one. */
    int number() {
        return number;
    }

    /** For the documents that are read here. */
    public SpaceRules spaceRules() {
        return locals.spaceRules;
    }

    private Name component(ComponentKind kind, Name name) {
        return bound(new Identifier(kind, name));
    }

    private Name bound(Identifier reference) {
        Component component = table.find(reference);
        if (component == null) {
            return reference.name();
        }
        return (table.isOriginal(reference) ? component : component.bound()).uniqueName();
    }

    /** A name that is computed does not see what other packages override (XSLT 3.0, 3.5.3.6). */
    private Map<FunctionName, FunctionName> functions(Predicate<Visibility> isShown) {
        Map<FunctionName, FunctionName> functions = new LinkedHashMap<>();
        for (ComponentTable.Entry entry : table.entries()) {
            Identifier identifier = entry.component().identifier();
            if (identifier.kind() == ComponentKind.FUNCTION && isShown.test(entry.visibility())) {
                functions.put(
                        identifier.asFunction(),
                        new FunctionName(entry.component().uniqueName(), identifier.arity()));
            }
        }
        return functions;
    }

    private Map<Name, Name> local(Set<Name> names) {
        Map<Name, Name> unique = new LinkedHashMap<>();
        names.forEach(name -> unique.put(name, qualified(name, number)));
        return unique;
    }
}
