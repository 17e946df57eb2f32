package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the packages into one flat stylesheet, in which each thing has a name of its own. */
final class Assembly {
    private final Dialect dialect;
    private final boolean recovers;
    private final ExtensionLibrary extensions;
    private final StaticErrors errors;
    private final Warnings warnings;
    private final RuleTable rules = new RuleTable();
    private final List<Component> components = new ArrayList<>();
    private final Map<Integer, PackageScope> scopes = new HashMap<>();
    private final Map<Name, Map<String, String>> modeProperties = new LinkedHashMap<>();
    private final Map<Name, AccumulatorUse> modeAccumulators = new LinkedHashMap<>();
    private final Map<Name, List<Declaration.Key>> keys = new LinkedHashMap<>();
    private final Map<Name, Declaration.Accumulator> accumulators = new LinkedHashMap<>();
    private final Map<Name, Map<String, String>> decimalFormats = new LinkedHashMap<>();
    private final Map<Name, Map<String, String>> outputDefinitions = new LinkedHashMap<>();
    private @Nullable Start start;
    private List<String> libraries = List.of();

    /** What only the top-level package has a say in. */
    private record Start(Site site, @Nullable ContextRequirement contextItem, EntryPoints entryPoints) {}

    Assembly(Dialect dialect, boolean recovers, ExtensionLibrary extensions, StaticErrors errors, Warnings warnings) {
        this.dialect = dialect;
        this.recovers = recovers;
        this.extensions = extensions;
        this.errors = errors;
        this.warnings = warnings;
    }

    void setLibraries(List<String> uris) {
        libraries = uris;
    }

    Dialect dialect() {
        return dialect;
    }

    boolean recovers() {
        return recovers;
    }

    ExtensionLibrary extensions() {
        return extensions;
    }

    StaticErrors errors() {
        return errors;
    }

    Warnings warnings() {
        return warnings;
    }

    void add(Component component) {
        components.add(component);
    }

    void addScope(int number, PackageScope scope) {
        scopes.put(number, scope);
    }

    PackageScope.Locals addLocals(int number, Components declared, Settings settings, OutputDefinitions outputs) {
        addAll(settings.modes(), number, modeProperties);
        addAll(settings.modeAccumulators(), number, modeAccumulators);
        return new PackageScope.Locals(
                addAll(declared.keys(), number, keys),
                addAll(declared.accumulators(), number, accumulators),
                addAll(settings.decimalFormats(), number, decimalFormats),
                addAll(outputs.merged(recovers), number, outputDefinitions),
                settings.spaceRules());
    }

    private static <V> Set<Name> addAll(Map<Name, V> local, int number, Map<Name, V> all) {
        local.forEach((name, value) -> all.put(PackageScope.qualified(name, number), value));
        return local.keySet();
    }

    /** Comes after the package's scope has been added. */
    void addRules(int number, List<Ranked<Declaration>> declarations, List<Component> own) {
        rules.add(declarations, Objects.requireNonNull(scopes.get(number)), modesOf(own));
    }

    private static Set<Name> modesOf(List<Component> components) {
        return components.stream()
                .filter(component -> component.identifier().kind() == ComponentKind.MODE)
                .map(Component::uniqueName)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void start(Site site, @Nullable ContextRequirement contextItem, EntryPoints entryPoints) {
        start = new Start(site, contextItem, entryPoints);
    }

    /** Throws the first static error, if there is any. */
    LinkedStylesheet finish() {
        Map<Name, Declaration.Template> templates = new LinkedHashMap<>();
        Map<FunctionName, Declaration.StylesheetFunction> functions = new LinkedHashMap<>();
        Map<Name, Declaration.Global> globals = new LinkedHashMap<>();
        Map<Name, List<Declaration.AttributeSet>> attributeSets = new LinkedHashMap<>();
        for (Component component : components) {
            Name name = component.uniqueName();
            for (Declaration declaration : Implementations.of(component)) {
                if (declaration instanceof Declaration.Template template) {
                    templates.put(name, template);
                } else if (declaration instanceof Declaration.StylesheetFunction function) {
                    functions.put(new FunctionName(name, function.parameters().size()), function);
                } else if (declaration instanceof Declaration.Global global) {
                    globals.put(name, global);
                } else if (declaration instanceof Declaration.AttributeSet set) {
                    attributeSets
                            .computeIfAbsent(name, first -> new ArrayList<>())
                            .add(set);
                }
            }
        }
        new AttributeSetCycles(attributeSets, scopes, errors).resolve();
        List<TemplateRule> ranked = rules.bestFirst();
        RuleWarnings.findTies(ranked, warnings);
        errors.throwIfAny();
        Set<Name> modes = new LinkedHashSet<>(List.of(Name.NONE));
        modes.addAll(modesOf(components));
        Start top = Objects.requireNonNull(start);
        return new LinkedStylesheet(
                top.site,
                ranked,
                modes,
                modeProperties,
                modeAccumulators,
                templates,
                functions,
                globals,
                attributeSets,
                keys,
                accumulators,
                top.contextItem,
                decimalFormats,
                outputDefinitions,
                scopes,
                top.entryPoints,
                libraries,
                recovers,
                dialect,
                extensions);
    }
}
