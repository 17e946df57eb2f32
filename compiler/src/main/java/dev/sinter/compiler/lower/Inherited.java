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
 * @param isTemporary the output state
 * @param keepsGroup whether the current group is kept from the templates that are called (XSLT 3.0, 14.2)
 */
record Inherited(
        Term tunnel, Term group, Term key, Term segment, Term outputUri, Term isTemporary, boolean keepsGroup) {
    static final List<String> NAMES =
            List.of("tunnel", "group", "grouping-key", "segment", "output-uri", "is-temporary");

    static Inherited none(Location at) {
        return new Inherited(
                Primitive.NO_PARAMETERS.call(at),
                Terms.empty(at),
                Terms.empty(at),
                Terms.empty(at),
                Terms.empty(at),
                Terms.bool(at, true),
                false);
    }

    /** At the start of a transformation, which writes the principal result. */
    static Inherited initial(Location at) {
        return none(at).withOutput(Primitive.RESULT_URI.call(at, Terms.string(at, "")), Terms.bool(at, false));
    }

    /** From terms in the order of {@link #NAMES}. */
    static Inherited of(List<Term> terms) {
        return new Inherited(terms.get(0), terms.get(1), terms.get(2), terms.get(3), terms.get(4), terms.get(5), false);
    }

    List<Term> terms() {
        Term none = Terms.empty(group.at());
        return List.of(tunnel, keepsGroup ? none : group, keepsGroup ? none : key, segment, outputUri, isTemporary);
    }

    Inherited withTunnel(Term newTunnel) {
        return new Inherited(newTunnel, group, key, segment, outputUri, isTemporary, keepsGroup);
    }

    Inherited withGroup(Term newGroup, Term newKey) {
        return new Inherited(tunnel, newGroup, newKey, segment, outputUri, isTemporary, keepsGroup);
    }

    Inherited withSegment(Term newSegment) {
        return new Inherited(tunnel, group, key, newSegment, outputUri, isTemporary, keepsGroup);
    }

    Inherited withOutput(Term newUri, Term newIsTemporary) {
        return new Inherited(tunnel, group, key, segment, newUri, newIsTemporary, keepsGroup);
    }

    Inherited keepingGroup() {
        return new Inherited(tunnel, group, key, segment, outputUri, isTemporary, true);
    }
}
