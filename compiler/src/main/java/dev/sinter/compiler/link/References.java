package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that what the instructions of one package name exists, and notes the modes on the way. */
final class References {
    private final Components components;
    private final OutputDefinitions outputs;
    private final StaticErrors errors;
    private final Map<Name, Site> modes = new LinkedHashMap<>();
    private final Map<Name, Site> declaredModes = new HashMap<>();
    private final Map<Name, Site> appliedModes = new HashMap<>();

    References(Components components, OutputDefinitions outputs, StaticErrors errors) {
        this.components = components;
        this.outputs = outputs;
        this.errors = errors;
    }

    /** All that are named, each with the first place where it is. */
    Map<Name, Site> modes() {
        return modes;
    }

    void declareMode(Name mode, Site site) {
        modes.putIfAbsent(mode, site);
        declaredModes.putIfAbsent(mode, site);
    }

    void applyMode(Name mode, Site site) {
        modes.putIfAbsent(mode, site);
        appliedModes.put(mode, site);
    }

    /** Comes after all the declarations. */
    void findMisspeltModes(Warnings warnings) {
        RuleWarnings.findMisspeltModes(declaredModes, appliedModes, warnings);
    }

    void characterMaps(List<Name> names, Site site) {
        outputs.checkCharacterMaps(names, site);
    }

    void accumulators(@Nullable AccumulatorUse use) {
        if (use == null) {
            return;
        }
        Set<Name> declared = components.accumulators().keySet();
        for (Name name : use.names()) {
            if (!declared.contains(name)) {
                String advice = Spelling.suggest(name.toString(), declared);
                errors.addUndeclared(name, use.site().error("XTSE3300", "no accumulator " + name + advice));
            }
        }
    }

    void attributeSets(List<Name> names, Site site, ComponentTable table) {
        for (Name name : names) {
            if (table.refer(new Identifier(ComponentKind.ATTRIBUTE_SET, name), site) == null) {
                String advice = Spelling.suggest(name.toString(), table.names(ComponentKind.ATTRIBUTE_SET));
                errors.addUndeclared(name, site.error("XTSE0710", "no attribute set " + name + advice));
            }
        }
    }

    /** Nothing is streamed, but what is declared must be consistent (XSLT 3.0, 10.2.3). */
    void checkStreamable(Component user, ComponentTable table) {
        for (Parsed part : user.parts()) {
            if (part.declaration() instanceof Declaration.AttributeSet set && user.isStreamable()) {
                for (Name name : set.attributeSets()) {
                    Component used = table.find(new Identifier(ComponentKind.ATTRIBUTE_SET, name));
                    if (used != null && !used.isStreamable()) {
                        errors.add(set.site()
                                .error(
                                        "XTSE0730",
                                        "a streamable attribute set cannot use " + name + ", which is not streamable"));
                    }
                }
            }
        }
    }

    void call(Instruction.CallTemplate call, ComponentTable table) {
        Component component = table.refer(new Identifier(ComponentKind.TEMPLATE, call.name()), call.site());
        if (component == null) {
            String advice = Spelling.suggest(call.name().toString(), table.names(ComponentKind.TEMPLATE));
            errors.addUndeclared(
                    call.name(), call.site().error("XTSE0650", "no template is named " + call.name() + advice));
            return;
        }
        Declaration.Template target = (Declaration.Template) component.declaration();
        List<Binding> checked = call.site().isBackwardsCompatible() ? List.of() : call.arguments();
        List<Name> declared = checked.isEmpty() ? List.of() : directNames(target.parameters());
        for (Binding argument : checked) {
            if (!argument.tunnel() && !declared.contains(argument.name())) {
                String advice = Spelling.suggest(argument.name().toString(), declared);
                errors.add(argument.site()
                        .error(
                                "XTSE0680",
                                "the template " + call.name() + " has no parameter " + argument.name() + advice));
            }
        }
        for (Binding parameter : target.parameters()) {
            if (parameter.required()
                    && !parameter.tunnel()
                    && !directNames(call.arguments()).contains(parameter.name())) {
                errors.add(call.site()
                        .error("XTSE0690", "the template " + call.name() + " needs the parameter " + parameter.name()));
            }
        }
    }

    private static List<Name> directNames(List<Binding> bindings) {
        return bindings.stream()
                .filter(binding -> !binding.tunnel())
                .map(Binding::name)
                .toList();
    }
}
