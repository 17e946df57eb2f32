package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The things that a stylesheet refers to by name, once import precedence has had its say. */
final class Components {
    private final Map<Name, Declaration.Template> templates;
    private final Map<FunctionName, Declaration.StylesheetFunction> functions;
    private final Map<Name, Declaration.Global> globals;
    private final Map<Name, Declaration.Accumulator> accumulators;
    private final Map<Name, List<Declaration.AttributeSet>> attributeSets = new LinkedHashMap<>();
    private final Map<Name, List<Declaration.Key>> keys = new LinkedHashMap<>();

    Components(List<Ranked<Declaration>> declarations, StaticErrors errors) {
        Contest<Name, Declaration.Template> allTemplates = Contest.ofComponents();
        Contest<FunctionName, Declaration.StylesheetFunction> allFunctions = Contest.ofComponents();
        Contest<Name, Declaration.Global> allGlobals = Contest.ofComponents();
        Contest<Name, Declaration.Accumulator> allAccumulators = Contest.ofComponents();
        for (Ranked<Declaration> ranked : declarations) {
            Declaration declaration = ranked.value();
            if (declaration instanceof Declaration.Template template && template.name() != null) {
                allTemplates.offer(template.name(), template, ranked.precedence(), template.site());
            } else if (declaration instanceof Declaration.StylesheetFunction function) {
                FunctionName name =
                        new FunctionName(function.name(), function.parameters().size());
                allFunctions.offer(name, function, ranked.precedence(), function.site());
            } else if (declaration instanceof Declaration.Global global) {
                allGlobals.offer(global.binding().name(), global, ranked.precedence(), global.site());
            } else if (declaration instanceof Declaration.Accumulator accumulator) {
                allAccumulators.offer(accumulator.name(), accumulator, ranked.precedence(), accumulator.site());
            } else if (declaration instanceof Declaration.AttributeSet set) {
                attributeSets
                        .computeIfAbsent(set.name(), name -> new ArrayList<>())
                        .add(set);
            } else if (declaration instanceof Declaration.Key key) {
                keys.computeIfAbsent(key.name(), name -> new ArrayList<>()).add(key);
            }
        }
        allTemplates.ties().forEach(tie -> errors.add(tie.error("XTSE0660", "the template " + tie.key())));
        allFunctions.ties().forEach(tie -> errors.add(tie.error("XTSE0770", "the function " + tie.key())));
        allGlobals.ties().forEach(tie -> errors.add(tie.error("XTSE0630", "$" + tie.key())));
        allAccumulators.ties().forEach(tie -> errors.add(tie.error("XTSE3350", "the accumulator " + tie.key())));
        accumulators = allAccumulators.winners();
        templates = allTemplates.winners();
        functions = allFunctions.winners();
        globals = allGlobals.winners();
        attributeSets.replaceAll((name, sets) -> List.copyOf(sets));
        keys.replaceAll((name, definitions) -> List.copyOf(definitions));

        keys.values().forEach(definitions -> checkAgreement(definitions, errors));
        Set<Name> checked = new HashSet<>();
        attributeSets.keySet().forEach(name -> findCycles(name, new HashSet<>(), checked, errors));
    }

    private static void checkAgreement(List<Declaration.Key> definitions, StaticErrors errors) {
        Declaration.Key first = definitions.get(0);
        for (Declaration.Key key : definitions) {
            if (!key.collation().equals(first.collation())) {
                String description = "the key " + key.name() + " has another collation at "
                        + first.site().location();
                errors.add(key.site().error("XTSE1220", description));
            }
            if (key.isComposite() != first.isComposite()) {
                errors.add(key.site()
                        .error(
                                "XTSE1222",
                                "composite says the opposite at " + first.site().location()));
            }
        }
    }

    private void findCycles(Name name, Set<Name> users, Set<Name> checked, StaticErrors errors) {
        if (!checked.add(name)) {
            return;
        }
        users.add(name);
        for (Declaration.AttributeSet set : attributeSets.getOrDefault(name, List.of())) {
            for (Name used : set.attributeSets()) {
                if (users.contains(used)) {
                    errors.add(set.site().error("XTSE0720", "the attribute set " + used + " uses itself"));
                }
                findCycles(used, users, checked, errors);
            }
        }
        users.remove(name);
    }

    Map<Name, Declaration.Template> templates() {
        return templates;
    }

    Map<FunctionName, Declaration.StylesheetFunction> functions() {
        return functions;
    }

    Map<Name, Declaration.Global> globals() {
        return globals;
    }

    Map<Name, List<Declaration.AttributeSet>> attributeSets() {
        return Collections.unmodifiableMap(attributeSets);
    }

    Map<Name, List<Declaration.Key>> keys() {
        return Collections.unmodifiableMap(keys);
    }

    Map<Name, Declaration.Accumulator> accumulators() {
        return accumulators;
    }
}
