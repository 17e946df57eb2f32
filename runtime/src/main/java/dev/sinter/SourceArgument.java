package dev.sinter;

import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.value.Sequence;

/** What a caller gives as the source or the initial selection. Its trees lose the whitespace that is stripped. */
record SourceArgument(Object items) implements Invocation.Argument {
    @Override
    public Sequence in(Run run) {
        return items instanceof Value value ? value.asSourceIn(run) : new JavaArgument(items).in(run);
    }
}
