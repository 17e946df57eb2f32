package dev.sinter.runtime.value;

/** A map test. */
public record MapType(AtomicType key, RequiredType value) implements ItemType {
    public static final MapType ANY = new MapType(AtomicType.ANY_ATOMIC, RequiredType.ANY);

    public boolean isAny() {
        return key == AtomicType.ANY_ATOMIC && value.isAny();
    }

    @Override
    public boolean matches(Item item) {
        return item instanceof MapItem map && (isAny() || hasEntriesOf(map));
    }

    private boolean hasEntriesOf(MapItem map) {
        for (MapEntry entry : map.entries()) {
            if (!entry.key().type().isA(key) || !value.matches(entry.value())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        if (other instanceof MapType wider) {
            return key.isA(wider.key) && value.isSubtypeOf(wider.value);
        }
        return FunctionType.of(MapItem.KEY, new RequiredType(value.item(), 0, value.most()))
                .isSubtypeOf(other);
    }

    @Override
    public String toString() {
        return isAny() ? "map(*)" : "map(" + key + ", " + value + ")";
    }
}
