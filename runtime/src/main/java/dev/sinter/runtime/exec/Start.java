package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a run starts, beyond a source document and the name of a template or a mode (XSLT 3.0, 2.3).
 *
 * @param selection what templates are applied to, if not the source document
 * @param contextItem the global context item, if not the source document
 * @param parameters of the initial template or the initial rules
 * @param function if not null, the run is a call of this function with the arguments
 */
public record Start(
        Invocation.@Nullable Argument selection,
        Invocation.@Nullable Argument contextItem,
        Map<Name, Invocation.Argument> parameters,
        Map<Name, Invocation.Argument> tunnelParameters,
        @Nullable Name function,
        List<Invocation.Argument> arguments) {

    public static final Start PLAIN = new Start(null, null, Map.of(), Map.of(), null, List.of());

    public static boolean hasParameters(Run run) {
        return !(run.start().parameters.isEmpty()
                && run.start().tunnelParameters.isEmpty());
    }

    public static boolean hasParameter(Run run, Name name, boolean tunnel) {
        return (tunnel ? run.start().tunnelParameters : run.start().parameters).containsKey(name);
    }

    public static Sequence parameter(Run run, Name name, boolean tunnel) {
        Map<Name, Invocation.Argument> given = tunnel ? run.start().tunnelParameters : run.start().parameters;
        return Objects.requireNonNull(given.get(name)).in(run);
    }

    /** The initial match selection. */
    public static Sequence selection(Run run) {
        Invocation.Argument selection = run.start().selection;
        if (selection == null && run.source().size() == 0) {
            throw new Fault("XTDE0044", "there is neither a source document nor an initial template");
        }
        return selection == null ? run.source() : selection.in(run);
    }

    Sequence callFunction(Run run, Name name) {
        String signature = name.clark() + "#" + arguments.size();
        if (!(run.program().findFunction(run, 0, signature).first() instanceof FunctionItem found)) {
            throw new Fault("XTDE0041", "there is no public function " + signature);
        }
        Sequence[] values = new Sequence[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).in(run);
        }
        return found.call(values);
    }
}
