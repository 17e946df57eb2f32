package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out how document nodes come to procedures. One that is handed down from the start of a run takes a variant at each call. */
final class DocumentCalls {
    private final Unit unit;

    /** The parameters that may get any other node. */
    private final Set<Variable> general = new HashSet<>();

    private boolean allAreHandedDown = true;

    DocumentCalls(Unit unit, Signatures signatures) {
        this.unit = unit;
        Deque<String> waiting = new ArrayDeque<>();
        EnumSet.complementOf(EnumSet.of(Entry.APPLY_TEMPLATES, Entry.CALL_TEMPLATE))
                .forEach(entry -> waiting.add(entry.procedure()));
        Set<String> reached = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            Procedure procedure = unit.procedure(waiting.remove());
            Typing types = signatures.typing(procedure);
            noteParameters(procedure.body(), null, types);
            allAreHandedDown &= procedure.name().equals(Entry.STREAM.procedure())
                    || !Operands.any(
                            procedure.body(),
                            term -> term instanceof Invoke call && passesAnother(call, procedure, types));
            Operands.walk(procedure.body(), term -> {
                String callee = term instanceof Invoke call
                        ? call.procedure()
                        : term instanceof Global global ? global.procedure() : null;
                if (callee != null && reached.add(callee)) {
                    waiting.add(callee);
                }
            });
        }
    }

    /** Whether the variable is a parameter that gets only such documents. */
    boolean takesOnlyHandedDown(Procedure procedure, Variable variable) {
        return allAreHandedDown
                && procedure.parameters().contains(variable)
                && !general.contains(variable)
                && Stream.of(Entry.values())
                        .noneMatch(entry -> entry.procedure().equals(procedure.name()));
    }

    /** The variable is one that a switch has shown to be a document. */
    private void noteParameters(Term term, @Nullable Variable document, Typing types) {
        List<Term> operands = Operands.of(term);
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            if (term instanceof Invoke call
                    && !types.of(operand).isOnly(Type.DOCUMENTS)
                    && (document == null || !Terms.isRef(operand, document))) {
                general.add(unit.procedure(call.procedure()).parameters().get(i));
            }
            Variable inArm = Needs.documentInArm(term, i);
            noteParameters(operand, inArm != null ? inArm : document, types);
        }
    }

    /** Only one argument of a call stays streamed. */
    private static boolean passesAnother(Invoke call, Procedure caller, Typing types) {
        List<Term> documents = call.arguments().stream()
                .filter(argument -> types.of(argument).mayHave(Type.DOCUMENTS))
                .toList();
        return documents.size() > 1
                || documents.stream()
                        .anyMatch(argument -> !(argument instanceof Ref ref
                                && caller.parameters().contains(ref.variable())
                                && types.of(ref).isOne()));
    }
}
