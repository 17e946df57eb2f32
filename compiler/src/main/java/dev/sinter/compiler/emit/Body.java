package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.Run;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The translation of one procedure: its variables, and the translators of each family, which call one another. */
final class Body {
    final Code code;
    final Linkage linkage;
    final Conversions conversions;
    final Control control = new Control(this);
    final Values values = new Values(this);
    final Tests tests = new Tests(this);
    final Loops loops = new Loops(this);
    final Steps steps = new Steps(this);
    final Sequences sequences = new Sequences(this);
    final Strings strings = new Strings(this);
    final Operators operators = new Operators(this);
    final Calls calls = new Calls(this);
    final Constructors constructors = new Constructors(this);

    /** The first two parameters of every procedure. */
    final Local run;

    final Local stack;

    private final Typing typing;
    private final Map<Variable, Value> variables = new HashMap<>();
    private @Nullable TailCalls tailCalls;

    Body(Code code, Linkage linkage, Typing typing) {
        this.code = code;
        this.linkage = linkage;
        this.typing = typing;
        this.conversions = new Conversions(code);
        this.run = code.local(Run.class);
        this.stack = code.local(int.class);
    }

    Type type(Term term) {
        return typing.of(term);
    }

    Type type(Variable variable) {
        return typing.of(variable);
    }

    /** Binds a variable; a value that is in locals already is not copied. */
    void bind(Variable variable, Value value) {
        Type type = type(variable);
        variables.put(variable, conversions.stable(conversions.to(Shape.of(type), value), type));
    }

    Value read(Variable variable) {
        return Objects.requireNonNull(variables.get(variable), variable.name());
    }

    void allow(TailCalls calls) {
        tailCalls = calls;
    }

    /** Emits a jump in place of the term, if it is a call of this procedure in tail position. */
    boolean jumpsBack(Term term) {
        return tailCalls != null && tailCalls.jump(term);
    }
}
