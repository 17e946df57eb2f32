package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** The parameters of {@code xsl:apply-templates}: an immutable list, by the numbers that the compiler gave their names. */
public final class Parameters {
    private static final Parameters NONE = new Parameters(-1, Sequence.EMPTY, null);

    private final int name;
    private final Sequence value;
    private final @Nullable Parameters rest;

    private Parameters(int name, Sequence value, @Nullable Parameters rest) {
        this.name = name;
        this.value = value;
        this.rest = rest;
    }

    public static Parameters none() {
        return NONE;
    }

    public Parameters with(int newName, Sequence newValue) {
        return new Parameters(newName, newValue, this);
    }

    /** The same for a Java object that is no sequence, which a procedure with very many variables keeps here. */
    public Parameters withOpaque(int newName, Object object) {
        return with(newName, new Opaque(object));
    }

    public static Object opaque(Sequence found) {
        return ((Opaque) found).object;
    }

    public @Nullable Sequence find(int wanted) {
        for (Parameters at = this; at != null; at = at.rest) {
            if (at.name == wanted) {
                return at.value;
            }
        }
        return null;
    }

    private static final class Opaque extends InternalItem {
        final Object object;

        Opaque(Object object) {
            this.object = object;
        }
    }
}
