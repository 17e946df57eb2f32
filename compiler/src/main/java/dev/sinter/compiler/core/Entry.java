package dev.sinter.compiler.core;

import dev.sinter.error.Location;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.Parameters;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.function.Function;

/** The procedures through which the runtime enters a program; each implements the method of the same name. */
public enum Entry {
    APPLY_TEMPLATES("applyTemplates", true, Type.STRING),
    STREAM("stream", true),
    PLAN_STREAMING("planStreaming", false),
    CALL_TEMPLATE("callTemplate", true, Type.STRING),
    FIND_FUNCTION("findFunction", false, Type.STRING),
    CALL_CLOSURE("callClosure", false, Type.INT, Type.opaque(Parameters.class), Type.opaque(Sequence[].class)),
    ACCUMULATE("accumulate", false, Type.INT, Type.one(Type.DOCUMENTS | Type.CHILDREN), Type.INT, Type.ANY),
    EVALUATE_GLOBAL("evaluateGlobal", false, Type.INT),
    INDEX_KEY("indexKey", false, Type.INT, Type.one(Type.DOCUMENTS), Type.opaque(KeyIndex.class));

    private final String procedure;
    private final boolean writes;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Type> parameters;

    Entry(String procedure, boolean writes, Type... parameters) {
        this.procedure = procedure;
        this.writes = writes;
        this.parameters = List.of(parameters);
    }

    public String procedure() {
        return procedure;
    }

    /** The procedure, with a body that is made from references to its parameters. */
    public Procedure define(Location at, Function<List<Term>, Term> body) {
        List<Variable> variables =
                parameters.stream().map(type -> new Variable("wanted", type)).toList();
        return new Procedure(at, procedure, variables, writes, body.apply(Terms.refs(at, variables)));
    }
}
