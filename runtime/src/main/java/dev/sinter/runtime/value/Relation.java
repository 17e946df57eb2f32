package dev.sinter.runtime.value;

/** The six comparisons. */
public enum Relation {
    EQ("=", "eq"),
    NE("!=", "ne"),
    LT("<", "lt"),
    LE("<=", "le"),
    GT(">", "gt"),
    GE(">=", "ge");

    private final String symbol;
    private final String word;

    Relation(String symbol, String word) {
        this.symbol = symbol;
        this.word = word;
    }

    /** The operator of the general comparison. */
    public String symbol() {
        return symbol;
    }

    /** The operator of the value comparison. */
    public String word() {
        return word;
    }

    public boolean isEquality() {
        return this == EQ || this == NE;
    }

    /** The relation that says the same of the operands swapped. */
    public Relation swapped() {
        return this == LT ? GT : this == LE ? GE : this == GT ? LT : this == GE ? LE : this;
    }

    /** With NaN on either side, only {@link #NE} holds. Compares by identity, which the JIT folds for a constant. */
    public boolean holds(double left, double right) {
        if (isEquality()) {
            return (left == right) == (this == EQ);
        }
        return this == LT ? left < right : this == LE ? left <= right : this == GT ? left > right : left >= right;
    }

    /** Whether the relation holds of two values, given the result of their {@code compareTo}. */
    public boolean holds(int order) {
        return holds(order, 0);
    }
}
