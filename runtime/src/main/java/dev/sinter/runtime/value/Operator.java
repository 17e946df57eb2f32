package dev.sinter.runtime.value;

/** The binary arithmetic operators. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIV("div"),
    IDIV("idiv"),
    MOD("mod");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
