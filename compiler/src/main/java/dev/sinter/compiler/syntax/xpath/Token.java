package dev.sinter.compiler.syntax.xpath;

import dev.sinter.runtime.value.XmlChars;

/** A terminal of XPath. The text of a string literal is its value. */
record Token(Type type, String text, int start) {
    enum Type {
        /** An NCName, a QName or an EQName. Keywords are names. */
        NAME,
        /** {@code p:*}, {@code *:n} or <code>Q{uri}*</code>. A lone star is a symbol. */
        WILDCARD,
        STRING,
        INTEGER,
        DECIMAL,
        DOUBLE,
        SYMBOL,
        END
    }

    /** Whether this is the given keyword or symbol. */
    boolean is(String word) {
        return (type == Type.NAME || type == Type.SYMBOL) && text.equals(word);
    }

    boolean isLiteral() {
        return type == Type.STRING || type == Type.INTEGER || type == Type.DECIMAL || type == Type.DOUBLE;
    }

    boolean isNcName() {
        return type == Type.NAME && XmlChars.isNcName(text);
    }

    String describe() {
        return type == Type.END ? "the end of the expression" : type == Type.STRING ? "a string" : "'" + text + "'";
    }
}
