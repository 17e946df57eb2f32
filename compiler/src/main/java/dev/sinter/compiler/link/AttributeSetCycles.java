package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the attribute sets that use themselves (XSLT 3.0, 10.2), which an override in another package can bring about. */
final class AttributeSetCycles {
    private final Map<Name, List<Declaration.AttributeSet>> sets;
    private final Map<Integer, PackageScope> scopes;
    private final StaticErrors errors;
    private final Set<Name> users = new HashSet<>();
    private final Set<Name> checked = new HashSet<>();

    AttributeSetCycles(
            Map<Name, List<Declaration.AttributeSet>> sets, Map<Integer, PackageScope> scopes, StaticErrors errors) {
        this.sets = sets;
        this.scopes = scopes;
        this.errors = errors;
    }

    void find() {
        sets.keySet().forEach(this::visit);
    }

    private void visit(Name name) {
        if (!checked.add(name)) {
            return;
        }
        users.add(name);
        for (Declaration.AttributeSet set : sets.getOrDefault(name, List.of())) {
            for (Name written : set.attributeSets()) {
                Name used =
                        Objects.requireNonNull(scopes.get(set.site().scope())).attributeSet(written);
                if (users.contains(used)) {
                    errors.add(set.site().error("XTSE0720", "the attribute set " + written + " uses itself"));
                }
                visit(used);
            }
        }
        users.remove(name);
    }
}
