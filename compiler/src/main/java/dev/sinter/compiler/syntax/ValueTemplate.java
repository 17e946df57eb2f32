package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.StringValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute value template or a text value template (XSLT 3.0, 5.6).
 *
 * @param parts fixed parts are string literals, never empty and never next to each other
 */
public record ValueTemplate(Site site, List<XPath> parts) {
    /** The value, or null if it must be computed. */
    public @Nullable String constant() {
        if (parts.isEmpty()) {
            return "";
        }
        return parts.size() == 1
                        && parts.get(0) instanceof XPath.Literal literal
                        && literal.value() instanceof StringValue
                ? literal.value().string()
                : null;
    }
}
