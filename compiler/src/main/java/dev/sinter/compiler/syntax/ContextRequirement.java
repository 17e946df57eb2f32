package dev.sinter.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code xsl:context-item} or {@code xsl:global-context-item}. The type, if any, is that of exactly one item. */
public record ContextRequirement(
        Site site, Use use, @Nullable DeclaredType type) {
    public enum Use {
        REQUIRED,
        OPTIONAL,
        ABSENT
    }

    /** Null stands for a declaration without attributes. */
    public static boolean areEquivalent(@Nullable ContextRequirement one, @Nullable ContextRequirement other) {
        return meaning(one).equals(meaning(other));
    }

    private static List<Object> meaning(@Nullable ContextRequirement requirement) {
        DeclaredType type = requirement == null || requirement.type == null ? DeclaredType.ANY : requirement.type;
        return List.of(requirement == null ? Use.OPTIONAL : requirement.use, type.item());
    }
}
