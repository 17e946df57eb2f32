package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.Sequence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way to the public {@code Value} and {@code Document}, whose makers are no part of the API. */
public abstract class PublicValues {
    private static volatile @Nullable PublicValues installed;

    protected PublicValues() {}

    protected static void install(PublicValues access) {
        installed = access;
    }

    public static PublicValues get() {
        if (installed == null) {
            try {
                Class.forName("dev.sinter.ValueAccess");
            } catch (ClassNotFoundException missing) {
                throw new IllegalStateException(missing);
            }
        }
        return Objects.requireNonNull(installed);
    }

    /** A {@code Value}. */
    public abstract Object wrap(Sequence items, Run run);

    /** A {@code Document} with a copy of the node. */
    public abstract Object document(Node node);

    public abstract Sequence fromJava(@Nullable Object java, Run run);
}
