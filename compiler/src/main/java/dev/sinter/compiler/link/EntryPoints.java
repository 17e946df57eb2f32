package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.runtime.value.Name;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Where a transformation may start (XSLT 3.0, 2.3). Each map leads from the name that a caller gives to the key in the
 * {@link LinkedStylesheet}.
 *
 * @param defaultMode the key of the mode to start in if the caller names none
 */
public record EntryPoints(
        Name defaultMode, Map<Name, Name> modes, Map<Name, Name> templates, Map<FunctionName, FunctionName> functions) {
    static EntryPoints of(
            PackageLinker.Manifest manifest,
            ComponentTable table,
            List<Ranked<Declaration>> declarations,
            StaticErrors errors) {
        Set<Name> withRules = new HashSet<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.Template template) {
                withRules.addAll(template.modes());
            }
        }
        Map<Name, Name> modes = new LinkedHashMap<>();
        Map<Name, Name> templates = new LinkedHashMap<>();
        Map<FunctionName, FunctionName> functions = new LinkedHashMap<>();
        for (ComponentTable.Entry entry : table.entries()) {
            Component component = entry.component();
            Identifier identifier = component.identifier();
            Name name = identifier.name();
            boolean isPublic = entry.visibility().isPublicOrFinal();
            if (entry.visibility() == Visibility.ABSTRACT) {
                errors.add(
                        manifest.site().error("XTSE3080", identifier + " is abstract, so this package cannot be run"));
            } else if (identifier.kind() == ComponentKind.MODE) {
                boolean isImplicit =
                        component.parts().isEmpty() && Exposure.best(manifest.exposures(), component) == null;
                if (name.equals(Name.NONE)
                        || name.equals(manifest.defaultMode())
                        || (isImplicit ? withRules.contains(name) : isPublic)) {
                    modes.put(name, component.uniqueName());
                }
            } else if (identifier.kind() == ComponentKind.TEMPLATE && isPublic) {
                templates.put(name, component.uniqueName());
            } else if (identifier.kind() == ComponentKind.FUNCTION && isPublic) {
                functions.put(identifier.asFunction(), new FunctionName(component.uniqueName(), identifier.arity()));
            }
        }
        return new EntryPoints(Objects.requireNonNull(modes.get(manifest.defaultMode())), modes, templates, functions);
    }

    /** For a caller that names no mode and no template. */
    EntryPoints onlyDefaults() {
        Map<Name, Name> initial = new LinkedHashMap<>(templates);
        initial.keySet().removeIf(name -> !name.uri().equals(Name.XSLT_URI));
        return new EntryPoints(defaultMode, Map.of(), initial, functions);
    }
}
