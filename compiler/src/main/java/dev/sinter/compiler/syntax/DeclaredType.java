package dev.sinter.compiler.syntax;

/** A sequence type as a stylesheet or a function's signature writes it. */
public record DeclaredType(ItemTest item, Occurrence occurrence) {
    /** {@code item()*}. */
    public static final DeclaredType ANY = new DeclaredType(new ItemTest.AnyItem(), Occurrence.ZERO_OR_MORE);

    /** {@code empty-sequence()}. */
    public static final DeclaredType EMPTY = new DeclaredType(new ItemTest.AnyItem(), Occurrence.ZERO);

    public boolean allowsEmpty() {
        return occurrence != Occurrence.ONE && occurrence != Occurrence.ONE_OR_MORE;
    }

    public enum Occurrence {
        ZERO,
        ONE,
        ZERO_OR_ONE,
        ZERO_OR_MORE,
        ONE_OR_MORE
    }
}
