package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Terms;
import dev.sinter.runtime.exec.Evaluator;
import dev.sinter.runtime.exec.ExsltExpression;
import java.util.Set;

/** The calls that may come upon the source by its URI, without being given any of its nodes. */
final class Fetches {
    private static final Set<String> DOCUMENT = Set.of("DocumentFunctions.document", "LegacyFunctions.document");

    private Fetches() {}

    static boolean mayFindSource(Call call) {
        String routine = call.routine().toString();
        boolean takesUri = DOCUMENT.contains(routine)
                || routine.equals("DocumentFunctions.doc")
                || routine.equals("DocumentFunctions.docAvailable");
        return takesUri || mayFindAnyNode(call);
    }

    /** An expression that is not known yet may, and so may a URI with a fragment. */
    static boolean mayFindAnyNode(Call call) {
        Class<?> owner = call.routine().method().getDeclaringClass();
        String routine = call.routine().toString();
        if (DOCUMENT.contains(routine)) {
            return call.arguments().stream()
                    .map(Terms::literalString)
                    .noneMatch(uri -> uri != null && !uri.contains("#"));
        }
        return owner == Evaluator.class
                || owner == ExsltExpression.class
                || routine.equals("ResourceFunctions.collection");
    }
}
