package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Terms;
import dev.sinter.error.Location;
import java.util.List;

/**
 * The part of the dynamic context that passes through {@code xsl:apply-templates} too. What is absent is empty.
 *
 * @param segment the substring of {@code xsl:analyze-string}, which has the captured groups
 */
record Inherited(Term tunnel, Term group, Term key, Term segment) {
    static final List<String> NAMES = List.of("tunnel", "group", "grouping-key", "segment");

    static Inherited none(Location at) {
        return new Inherited(Primitive.NO_PARAMETERS.call(at), Terms.empty(at), Terms.empty(at), Terms.empty(at));
    }

    /** From terms in the order of {@link #NAMES}. */
    static Inherited of(List<Term> terms) {
        return new Inherited(terms.get(0), terms.get(1), terms.get(2), terms.get(3));
    }

    List<Term> terms() {
        return List.of(tunnel, group, key, segment);
    }

    Inherited withTunnel(Term newTunnel) {
        return new Inherited(newTunnel, group, key, segment);
    }

    Inherited withGroup(Term newGroup, Term newKey) {
        return new Inherited(tunnel, newGroup, newKey, segment);
    }

    Inherited withSegment(Term newSegment) {
        return new Inherited(tunnel, group, key, newSegment);
    }
}
