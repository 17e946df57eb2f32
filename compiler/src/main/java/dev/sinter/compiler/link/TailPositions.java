package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.IdentityHashMap;
import java.util.List;

/** Checks where {@code xsl:break} and {@code xsl:next-iteration} stand (XSLT 3.0, 7.2). */
final class TailPositions {
    private final IdentityHashMap<Instruction, Instruction.Iterate> loops = new IdentityHashMap<>();
    private final StaticErrors errors;
    private int depth;

    TailPositions(StaticErrors errors) {
        this.errors = errors;
    }

    /** Runs the step that checks the instructions of a loop. */
    void within(Instruction.Iterate loop, Runnable step) {
        mark(loop.body(), loop);
        depth++;
        step.run();
        depth--;
    }

    private void mark(List<Instruction> body, Instruction.Iterate loop) {
        if (body.isEmpty()) {
            return;
        }
        Instruction last = body.get(body.size() - 1);
        if (last instanceof Instruction.Choose choose) {
            choose.branches().forEach(branch -> mark(branch.body(), loop));
            mark(choose.otherwise(), loop);
        } else if (last instanceof Instruction.Try attempt) {
            mark(attempt.value().body(), loop);
            attempt.catches().forEach(handler -> mark(handler.value().body(), loop));
        } else {
            loops.put(last, loop);
        }
    }

    void check(Instruction jump, List<Binding> arguments) {
        Instruction.Iterate loop = loops.get(jump);
        if (loop == null) {
            String name = jump instanceof Instruction.Break ? "xsl:break" : "xsl:next-iteration";
            errors.add(jump.site()
                    .error(
                            depth == 0 ? "XTSE0010" : "XTSE3120",
                            name + " must be the last thing that an xsl:iterate does"));
            return;
        }
        List<Name> declared = loop.parameters().stream().map(Binding::name).toList();
        for (Binding argument : arguments) {
            if (!declared.contains(argument.name())) {
                String advice = Spelling.suggest(argument.name().toString(), declared);
                errors.add(argument.site()
                        .error("XTSE3130", "the xsl:iterate has no parameter " + argument.name() + advice));
            }
        }
    }
}
