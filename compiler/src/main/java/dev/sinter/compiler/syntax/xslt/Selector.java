package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One token in the names of an {@code xsl:expose} or {@code xsl:accept}.
 *
 * @param kind null for any
 * @param arity -1 if none is given, which only a wildcard or another kind than function can do without (erratum E36)
 */
public record Selector(
        Site site,
        String token,
        @Nullable ComponentKind kind,
        ItemTest.NodeTest test,
        int arity,
        Visibility visibility) {
    public static List<Selector> parse(SourceElement element) {
        Site site = element.site().withDefaultElementUri("");
        String component = element.text("component").toUpperCase(Locale.ROOT).replace('-', '_');
        ComponentKind kind = component.equals("*") ? null : ComponentKind.valueOf(component);
        List<Selector> selectors = new ArrayList<>();
        for (String token : SourceElement.tokens(element.text("names"))) {
            int hash = token.lastIndexOf('#');
            boolean hasArity = hash > 0 && token.substring(hash + 1).matches("[0-9]{1,9}");
            Selector selector = new Selector(
                    site,
                    token,
                    kind,
                    SourceElement.nameTest(hasArity ? token.substring(0, hash) : token, site, "XTSE0020"),
                    hasArity ? Integer.parseInt(token.substring(hash + 1)) : -1,
                    Visibility.valueOf(element.text("visibility").toUpperCase(Locale.ROOT)));
            if (kind == null && selector.isExplicit()) {
                String code = element.kind().equals("expose") ? "XTSE3022" : "XTSE3032";
                throw site.error(code, "component=\"*\" goes only with wildcards, and not with " + token);
            }
            if (hasArity && !selector.isExplicit()) {
                throw site.error("XTSE0020", "the wildcard in " + token + " cannot have an arity");
            }
            selectors.add(selector);
        }
        return selectors;
    }

    /** Whether it has no wildcard. */
    public boolean isExplicit() {
        return specificity() == 2;
    }

    public int specificity() {
        return (test.uri() == null ? 0 : 1) + (test.local() == null ? 0 : 1);
    }
}
