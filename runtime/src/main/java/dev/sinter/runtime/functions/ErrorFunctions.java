package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Failures;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.AdaptiveMethod;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Raising errors (Functions and Operators 3.1, 3.1). */
public final class ErrorFunctions {

    private static final String TRACE = "SNTR0100";

    private ErrorFunctions() {}

    /** Asks for the run so that it is not pure: a call must not be moved to where it would not have been made. */
    @Function("fn:error($code as xs:QName? := ()) as item()*")
    @SuppressWarnings("DoNotCallSuggester")
    public static Sequence error(Run run, @Nullable QNameValue code) {
        throw Failures.raised(code == null ? null : code.name(), null, Sequence.EMPTY);
    }

    @Function("fn:error($code as xs:QName?, $description as xs:string, $value as item()* := ()) as item()*")
    @SuppressWarnings("DoNotCallSuggester")
    public static Sequence error(Run run, @Nullable QNameValue code, String description, Sequence value) {
        throw Failures.raised(code == null ? null : code.name(), description, value);
    }

    /** Reports the value as a warning, with the place of the call. */
    @Function("fn:trace($value as item()*, $label as xs:string := 'trace') as item()*")
    public static Sequence trace(Run run, Sequence value, String label) {
        StringJoiner items = new StringJoiner(", ", label + ": (", ")");
        for (int i = 0; i < value.size(); i++) {
            Item item = value.get(i);
            items.add(
                    item instanceof Atomic
                            ? item.string()
                            : item.isNode() ? item.typeName() : AdaptiveMethod.show(item));
        }
        run.warn(run.locate(new Fault(TRACE, items.toString())));
        return value;
    }
}
