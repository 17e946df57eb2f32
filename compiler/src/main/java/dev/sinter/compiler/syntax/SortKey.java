package dev.sinter.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** An {@code xsl:sort}. Where it has neither {@code select} nor content, the key is {@code .}. */
public record SortKey(
        Site site,
        Content key,
        @Nullable ValueTemplate order,
        @Nullable ValueTemplate dataType,
        @Nullable ValueTemplate lang,
        @Nullable ValueTemplate caseOrder,
        @Nullable ValueTemplate collation,
        @Nullable ValueTemplate stable) {}
