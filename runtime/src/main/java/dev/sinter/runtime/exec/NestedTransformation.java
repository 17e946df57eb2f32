package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A transformation that a running stylesheet starts. It may read what its caller may, and nothing more. */
public final class NestedTransformation {
    private final Run caller;
    private final Program program;

    /** Compiles the stylesheet, unless it caches and the calling program has done so before. */
    public NestedTransformation(Run caller, DynamicCompiler.Stylesheet stylesheet, boolean caches) {
        this.caller = caller;
        try {
            this.program = compiler().compile(stylesheet, caller, caches ? caller.program() : null);
        } catch (SinterException mistake) {
            throw raisedAgain(mistake);
        }
    }

    public static DynamicCompiler compiler() {
        DynamicCompiler compiler = DynamicCompiler.Found.COMPILER;
        if (compiler == null) {
            throw new Fault("FOXT0001", "transform() needs sinter-compiler on the class path");
        }
        return compiler;
    }

    /** A value of the caller, for the called run. */
    public Invocation.Argument argument(Sequence value) {
        return run -> run.adopt(value, caller);
    }

    /** The same for a source. Its trees lose the whitespace that the stylesheet strips. */
    public Invocation.Argument source(Sequence value) {
        return run -> run.adoptSource(value, caller);
    }

    /** Gives each result under its URI. */
    public MapItem run(
            Start start,
            Map<Name, Invocation.Argument> parameters,
            @Nullable Name template,
            @Nullable Name mode,
            boolean sendsMessages,
            CollectedResults results) {
        // The text of a message that terminates reaches the caller in the error.
        Invocation.Messages messages = (content, terminates) -> {
            if (sendsMessages && !terminates) {
                caller.message(content, 0);
            }
        };
        Invocation invocation =
                new Invocation(caller.resources(), null, parameters, template, mode, messages, results, start);
        try {
            return results.collect(new Run(program, invocation));
        } catch (SinterException failure) {
            throw raisedAgain(failure);
        }
    }

    /** The new error has the place of the call, so its description keeps the other place. */
    private static Fault raisedAgain(SinterException error) {
        boolean isKnown =
                !error.location().systemId().isEmpty() || error.location().line() > 0;
        String place = isKnown ? " at " + error.location() : "";
        return new Fault(error.code(), "transform() failed" + place + ": " + error.description(), error);
    }
}
