package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the attribute sets that use themselves (XSLT 3.0, 10.2). A cycle that an override in another package brings about is a dynamic error, so one of its sets is replaced by one that fails. */
final class AttributeSetCycles {
    private final Map<Name, List<Declaration.AttributeSet>> sets;
    private final Map<Integer, PackageScope> scopes;
    private final StaticErrors errors;
    private final List<Name> users = new ArrayList<>();
    private final Set<Name> checked = new HashSet<>();

    AttributeSetCycles(
            Map<Name, List<Declaration.AttributeSet>> sets, Map<Integer, PackageScope> scopes, StaticErrors errors) {
        this.sets = sets;
        this.scopes = scopes;
        this.errors = errors;
    }

    void resolve() {
        sets.keySet().forEach(this::visit);
    }

    private void visit(Name name) {
        if (!checked.add(name)) {
            return;
        }
        users.add(name);
        sets.getOrDefault(name, new ArrayList<>()).replaceAll(this::follow);
        users.remove(name);
    }

    private Declaration.AttributeSet follow(Declaration.AttributeSet set) {
        for (Name written : set.attributeSets()) {
            Name used = scopeOf(set).attributeSet(written);
            String description = "the attribute set " + written + " uses itself";
            if (!users.contains(used)) {
                visit(used);
            } else if (users.subList(users.indexOf(used), users.size()).stream()
                    .allMatch(user -> isInPackageOf(set, user))) {
                errors.add(set.site().error("XTSE0720", description));
            } else {
                XPath failure = new XPath.Failure(set.site(), "XTDE0640", description);
                return new Declaration.AttributeSet(
                        set.site(), set.name(), List.of(), List.of(Instruction.SequenceOf.of(failure)));
            }
        }
        return set;
    }

    private boolean isInPackageOf(Declaration.AttributeSet set, Name other) {
        return scopeOf(Objects.requireNonNull(sets.get(other)).get(0)).number()
                == scopeOf(set).number();
    }

    private PackageScope scopeOf(Declaration.AttributeSet set) {
        return Objects.requireNonNull(scopes.get(set.site().scope()));
    }
}
