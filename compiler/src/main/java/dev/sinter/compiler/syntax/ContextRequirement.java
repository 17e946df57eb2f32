package dev.sinter.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** An {@code xsl:context-item} or {@code xsl:global-context-item}. The type, if any, is that of exactly one item. */
public record ContextRequirement(
        Site site, Use use, @Nullable DeclaredType type) {
    public enum Use {
        REQUIRED,
        OPTIONAL,
        ABSENT
    }
}
