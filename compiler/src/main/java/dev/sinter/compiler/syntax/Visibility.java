package dev.sinter.compiler.syntax;

import java.util.Locale;

/** XSLT 3.0, 3.5.3.1. */
public enum Visibility {
    PUBLIC,
    PRIVATE,
    FINAL,
    ABSTRACT,
    HIDDEN;

    public boolean isPublicOrFinal() {
        return this == PUBLIC || this == FINAL;
    }

    /** Whether {@code xsl:expose} or {@code xsl:accept} may turn this into the other. */
    public boolean canBecome(Visibility other) {
        return other == this
                || other == HIDDEN
                || (this == PUBLIC && other == FINAL)
                || (isPublicOrFinal() && other == PRIVATE);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
