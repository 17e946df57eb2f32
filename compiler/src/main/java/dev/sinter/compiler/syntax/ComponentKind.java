package dev.sinter.compiler.syntax;

import java.util.Locale;

/** The kinds of thing that one package can offer to another (XSLT 3.0, 3.5.3). */
public enum ComponentKind {
    TEMPLATE,
    FUNCTION,
    ATTRIBUTE_SET,
    VARIABLE,
    MODE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
