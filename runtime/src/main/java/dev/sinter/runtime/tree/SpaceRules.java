package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which elements of a source document lose their whitespace-only text (XSLT 3.0, 4.4.2). Immutable. */
public final class SpaceRules {
    public static final SpaceRules NONE = new SpaceRules(List.of());

    /** A name test of {@code xsl:strip-space} or {@code xsl:preserve-space}; null stands for any. */
    public record Rule(@Nullable String uri, @Nullable String local, boolean strips) {}

    private final List<Rule> rules;

    /** The first rule that matches a name decides. */
    public SpaceRules(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    public List<Rule> rules() {
        return rules;
    }

    public boolean stripsAny() {
        for (Rule rule : rules) {
            if (rule.strips) {
                return true;
            }
        }
        return false;
    }

    public boolean strips(Name element) {
        for (Rule rule : rules) {
            if ((rule.local == null || rule.local.equals(element.local()))
                    && (rule.uri == null || rule.uri.equals(element.uri()))) {
                return rule.strips;
            }
        }
        return false;
    }
}
