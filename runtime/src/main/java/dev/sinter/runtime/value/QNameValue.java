package dev.sinter.runtime.value;

import org.jspecify.annotations.Nullable;

/** An {@code xs:QName}. The prefix has no part in {@code equals}. */
public final class QNameValue extends Atomic {
    private final Name name;

    private QNameValue(Name name) {
        this.name = name;
    }

    public static QNameValue of(Name name) {
        return new QNameValue(name);
    }

    public Name name() {
        return name;
    }

    @Override
    public AtomicType type() {
        return AtomicType.QNAME;
    }

    @Override
    public String string() {
        return name.lexical();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QNameValue value && name.equals(value.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
