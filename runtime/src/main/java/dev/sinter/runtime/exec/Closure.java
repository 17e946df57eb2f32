package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** A function item whose body is generated code. It belongs to the run that made it. */
public final class Closure extends FunctionItem {
    private final Run run;
    private final long number;
    private final Name name;
    private final FunctionType type;
    private final Parameters captured;

    private Closure(Run run, long number, Name name, FunctionType type, Parameters captured) {
        this.run = run;
        this.number = number;
        this.name = name;
        this.type = type;
        this.captured = captured;
    }

    /** The number tells the body from the program's others. The name is {@link Name#NONE} if there is none. */
    public static Sequence of(Run run, long number, Name name, FunctionType type, Parameters captured) {
        return new Closure(run, number, name, type, captured);
    }

    public static Sequence argument(Sequence[] arguments, long index) {
        return arguments[(int) index];
    }

    /** Tells a function from all others, as <code>{uri}local#arity</code>. */
    public static String signature(QNameValue name, long arity) {
        return name.name().clark() + "#" + arity;
    }

    @Override
    public @Nullable Name name() {
        return name.equals(Name.NONE) ? null : name;
    }

    @Override
    public int arity() {
        return type.arity();
    }

    @Override
    public FunctionType type() {
        return type;
    }

    @Override
    public Sequence call(Sequence... arguments) {
        StackGuard guard = run.stackGuard();
        int outer = guard.noted();
        try {
            return run.program().callClosure(run, outer + StackGuard.CALLBACK, number, captured, arguments);
        } finally {
            guard.note(outer);
        }
    }
}
