package dev.sinter;

import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Java value that a caller passes. It is converted only if the stylesheet asks for it. */
record JavaArgument(@Nullable Object value) implements Invocation.Argument {
    static Map<Name, Invocation.Argument> with(Map<Name, Invocation.Argument> given, String name, Object value) {
        Map<Name, Invocation.Argument> more = given.isEmpty() ? new HashMap<>() : given;
        more.put(Name.ofClark(name), new JavaArgument(Objects.requireNonNull(value)));
        return more;
    }

    @Override
    public Sequence in(Run run) {
        return value instanceof Invocation.Argument computed
                ? computed.in(run)
                : new FromJava(run, AtomicType.UNTYPED_ATOMIC).sequence(value);
    }
}
