package dev.sinter.runtime.value;

/** An array test. */
public record ArrayType(RequiredType member) implements ItemType {
    public static final ArrayType ANY = new ArrayType(RequiredType.ANY);

    public boolean isAny() {
        return member.isAny();
    }

    @Override
    public boolean matches(Item item) {
        return item instanceof ArrayItem array && array.hasOnly(member);
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof ArrayType wider
                ? member.isSubtypeOf(wider.member)
                : FunctionType.of(ArrayItem.POSITION, member).isSubtypeOf(other);
    }

    @Override
    public String toString() {
        return isAny() ? "array(*)" : "array(" + member + ")";
    }
}
