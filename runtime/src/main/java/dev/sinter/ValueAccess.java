package dev.sinter;

import dev.sinter.runtime.exec.PublicValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** Lends extensions the conversions that are not public. {@link PublicValues} finds it by its name. */
final class ValueAccess extends PublicValues {
    static {
        install(new ValueAccess());
    }

    private ValueAccess() {}

    @Override
    public Value wrap(Sequence items, Run run) {
        return new Value(items, run);
    }

    @Override
    public Document document(Node node) {
        return Document.copyOf(node.tree(), node.index());
    }

    @Override
    public Sequence fromJava(@Nullable Object java, Run run) {
        return new FromJava(run, AtomicType.STRING).sequence(java);
    }
}
