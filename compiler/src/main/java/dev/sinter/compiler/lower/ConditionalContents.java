package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.error.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lowers a sequence constructor that has {@code xsl:on-empty} or {@code xsl:on-non-empty} (XSLT 3.0, 8.4). */
final class ConditionalContents {
    private final Lowering lowering;
    private final Location at;

    /** The variables, and the results of the ordinary instructions. Each waits for its body. */
    private final Deque<UnaryOperator<Term>> bindings = new ArrayDeque<>();

    private final List<Term> ordinary = new ArrayList<>();
    private final List<Term> populated = new ArrayList<>();

    ConditionalContents(Lowering lowering, Location at) {
        this.lowering = lowering;
        this.at = at;
    }

    static boolean isConditional(Instruction instruction) {
        return instruction instanceof Instruction.OnEmpty || instruction instanceof Instruction.OnNonEmpty;
    }

    Term lower(List<Instruction> body, Scope outer) {
        Scope scope = outer;
        Term onEmpty = null;
        for (Instruction instruction : body) {
            if (instruction instanceof Instruction.Variable declaration) {
                Binding binding = declaration.binding();
                Variable variable = bind(binding.name().local(), lowering.variables.value(binding, "XTTE0570", scope));
                scope = scope.with(binding.name(), variable);
            } else if (instruction instanceof Instruction.OnEmpty fallback) {
                onEmpty = lowering.instructions.lower(at, fallback.value(), scope);
            } else if (instruction instanceof Instruction.OnNonEmpty extra) {
                populated.add(lowering.instructions.lower(at, extra.value(), scope));
            } else {
                Term value = lowering.instructions.lower(at, List.of(instruction), scope);
                Term result = new Ref(at, bind("part", Variables.based(value, instruction.site())));
                ordinary.add(result);
                populated.add(result);
            }
        }
        Term all = Terms.items(at, ordinary);
        Term whole = new If(
                at, Primitive.IS_VACUOUS.call(at, all), onEmpty == null ? all : onEmpty, Terms.items(at, populated));
        for (UnaryOperator<Term> binding : bindings) {
            whole = binding.apply(whole);
        }
        return whole;
    }

    private Variable bind(String name, Term value) {
        Variable variable = new Variable(name);
        bindings.push(rest -> new Let(at, variable, value, rest));
        return variable;
    }
}
