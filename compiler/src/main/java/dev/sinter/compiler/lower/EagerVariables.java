package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.SubsidiaryResults;
import dev.sinter.runtime.extension.JavaCalls;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * XSLT 1.0 stylesheets call Java and write files from variables and parameters, whether or not they read them. So one whose value
 * does either, itself or in a template or function that it calls, is evaluated where it stands. Where the effect lies behind
 * {@code xsl:apply-templates}, that holds only for a variable that is never read: in DocBook, nearly any rule may write a file.
 */
final class EagerVariables {
    private static final Routine EVALUATED = new Routine(Routine.find(JavaCalls.class, "evaluated", 1), Type.EMPTY);

    private final Set<Variable> declared;
    private final Set<Variable> read = new HashSet<>();
    private final Map<String, Set<String>> callers = new HashMap<>();
    private final Set<String> direct = new HashSet<>();
    private final Set<String> throughRules = new HashSet<>();

    private EagerVariables(Set<Variable> declared) {
        this.declared = declared;
    }

    /** The declared variables are those of {@code xsl:variable} and {@code xsl:param}. */
    static List<Procedure> apply(List<Procedure> procedures, Set<Variable> declared) {
        EagerVariables pass = new EagerVariables(declared);
        Set<String> acting = new HashSet<>();
        procedures.forEach(procedure -> pass.survey(procedure.body(), procedure.name(), acting));
        for (String procedure : acting) {
            pass.spread(procedure, pass.direct);
            pass.spread(procedure, pass.throughRules);
        }
        return procedures.stream()
                .map(procedure -> pass.throughRules.contains(procedure.name())
                        ? procedure.withBody(pass.forced(procedure.body()))
                        : procedure)
                .toList();
    }

    private void survey(Term term, String procedure, Set<String> acting) {
        if (term instanceof Ref ref) {
            read.add(ref.variable());
        } else if (term instanceof Invoke invoke) {
            callers.computeIfAbsent(invoke.procedure(), first -> new HashSet<>())
                    .add(procedure);
        } else if (acts(term)) {
            acting.add(procedure);
        }
        Operands.forEach(term, operand -> survey(operand, procedure, acting));
    }

    private static boolean acts(Term term) {
        Class<?> owner = term instanceof Call call ? call.routine().method().getDeclaringClass() : null;
        return owner == JavaCalls.class || owner == SubsidiaryResults.class;
    }

    private void spread(String procedure, Set<String> reached) {
        if (reached.add(procedure) && (reached == throughRules || !procedure.startsWith(Templates.RULE))) {
            callers.getOrDefault(procedure, Set.of()).forEach(caller -> spread(caller, reached));
        }
    }

    private Term forced(Term original) {
        Term term = Operands.map(original, this::forced);
        if (!(term instanceof Let let && declared.contains(let.variable()))) {
            return term;
        }
        Set<String> acting = read.contains(let.variable()) ? direct : throughRules;
        if (!Operands.any(
                let.value(),
                part -> acts(part) || (part instanceof Invoke invoke && acting.contains(invoke.procedure())))) {
            return term;
        }
        Location at = let.at();
        Term reading = new Call(at, EVALUATED, List.of(new Ref(at, let.variable())));
        return new Let(at, let.variable(), let.value(), new Do(at, reading, let.body()));
    }
}
