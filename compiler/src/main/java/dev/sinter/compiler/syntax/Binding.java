package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.Name;
import org.jspecify.annotations.Nullable;

/** An {@code xsl:variable}, {@code xsl:param} or {@code xsl:with-param}. {@code required} is the attribute alone. */
public record Binding(
        Site site, Name name, Content value, @Nullable DeclaredType type, boolean required, boolean tunnel) {
    /** One that is neither required nor a tunnel parameter. */
    public static Binding of(Site site, Name name, Content value, @Nullable DeclaredType type) {
        return new Binding(site, name, value, type, false, false);
    }
}
