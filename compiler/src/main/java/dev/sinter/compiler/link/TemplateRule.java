package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.math.BigDecimal;
import java.util.Set;

/**
 * One alternative of a template's pattern. The alternatives of a template share the template object; where it has
 * an explicit priority, they are next to each other, and count as one rule for {@code xsl:next-match} (XSLT 3.0, 6.5).
 *
 * @param modes their keys in the {@link LinkedStylesheet}
 * @param precedence higher wins
 * @param lowestImported {@code xsl:apply-imports} sees the rules from this precedence up to, but without, this rule's
 * @param order of the template among all declarations
 */
public record TemplateRule(
        Declaration.Template template,
        XPath pattern,
        Set<Name> modes,
        int precedence,
        int lowestImported,
        BigDecimal priority,
        int order) {
    public boolean isIn(Name mode) {
        return modes.contains(mode);
    }
}
