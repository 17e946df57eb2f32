package dev.sinter.compiler.core;

import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Ref;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies terms with fresh variables, so that each variable stays bound in one place. */
public final class Renaming {
    private final Map<Variable, Variable> fresh = new HashMap<>();

    /** Replaces a variable in all that is copied from now on. */
    public Variable rename(Variable variable) {
        Variable renamed = new Variable(variable.name(), variable.declared());
        fresh.put(variable, renamed);
        return renamed;
    }

    public List<Variable> rename(Collection<Variable> variables) {
        return variables.stream().map(this::rename).toList();
    }

    private Focus rename(Focus focus) {
        return new Focus(
                rename(focus.item()),
                focus.position() == null ? null : rename(focus.position()),
                focus.size() == null ? null : rename(focus.size()));
    }

    public Term copy(Term term) {
        if (term instanceof Ref ref) {
            return new Ref(ref.at(), fresh.getOrDefault(ref.variable(), ref.variable()));
        } else if (term instanceof Let let) {
            return new Let(let.at(), rename(let.variable()), copy(let.value()), copy(let.body()));
        } else if (term instanceof For loop) {
            return new For(loop.at(), rename(loop.focus()), copy(loop.input()), copy(loop.body()));
        } else if (term instanceof Filter filter) {
            return new Filter(filter.at(), rename(filter.focus()), copy(filter.input()), copy(filter.test()));
        } else if (term instanceof Recover recover) {
            return new Recover(recover.at(), copy(recover.value()), rename(recover.fault()), copy(recover.handler()));
        }
        return Operands.map(term, this::copy);
    }
}
