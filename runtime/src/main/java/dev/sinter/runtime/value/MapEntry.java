package dev.sinter.runtime.value;

/** A key of a map and its value. */
public final class MapEntry {
    private final Atomic key;
    private final Sequence value;
    final int hash;

    /** Grows with each key that a map gains, and so gives the entries their order. */
    final int rank;

    MapEntry(Atomic key, Sequence value, int hash, int rank) {
        this.key = key;
        this.value = value;
        this.hash = hash;
        this.rank = rank;
    }

    public Atomic key() {
        return key;
    }

    public Sequence value() {
        return value;
    }

    boolean has(Atomic other, int otherHash) {
        return hash == otherHash && isSameKey(key, other);
    }

    /** Unlike {@link Atomic#valueHash}, tells large integers apart. */
    static int hash(Atomic key) {
        if (key instanceof StringValue) {
            return key.string().hashCode();
        }
        if (key instanceof Numeric) {
            double number = key.number();
            return number == (int) number ? (int) number : Double.hashCode(number);
        }
        return key.valueHash();
    }

    /** As {@code op:same-key}. */
    private static boolean isSameKey(Atomic left, Atomic right) {
        if (left instanceof StringValue) {
            return right instanceof StringValue && left.string().equals(right.string());
        }
        if (left instanceof Numeric a && right instanceof Numeric b && a.getClass() != b.getClass()) {
            return isSameNumber(a, b);
        }
        if (left instanceof CalendarValue a && right instanceof CalendarValue b && a.hasTimezone() != b.hasTimezone()) {
            return false;
        }
        return Comparisons.areSame(left, right);
    }

    /** Compares exactly, with no promotion. */
    private static boolean isSameNumber(Numeric a, Numeric b) {
        if (a.isFloating() && b.isFloating()) {
            return a.number() == b.number() || (a.isNaN() && b.isNaN());
        }
        return isFinite(a) && isFinite(b) && a.decimal().compareTo(b.decimal()) == 0;
    }

    private static boolean isFinite(Numeric number) {
        return !number.isFloating() || Double.isFinite(number.number());
    }
}
