package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.tree.Axis;
import org.jspecify.annotations.Nullable;

/**
 * How much of a document must be in memory around a node.
 *
 * @param height which of its ancestors must be whole; 0 is the node itself
 * @param cause the term that asks for so much, if that is more than the node itself
 */
record Need(int height, @Nullable Term cause) {
    /** Its name and its attributes, and those of its ancestors. */
    static final Need NAME = new Need(-1, null);

    static final Need ITSELF = new Need(0, null);

    /** Beyond this, a recursion may be climbing. */
    private static final int HIGHEST = 6;

    /** The whole document, which for a document node is no more than itself. */
    private static final int ROOT = HIGHEST + 1;

    private static final int ALL = ROOT + 1;

    static Need root(Term cause) {
        return new Need(ROOT, cause);
    }

    static Need all(Term cause) {
        return new Need(ALL, cause);
    }

    boolean isName() {
        return height < 0;
    }

    boolean isBounded() {
        return height <= HIGHEST;
    }

    boolean isAll() {
        return height == ALL;
    }

    Need or(Need other) {
        return other.height > height ? other : this;
    }

    Need ofDocument() {
        return isName() || isAll() ? this : ITSELF;
    }

    /** Only elements and documents have anything in them; so do the containers that may hold those. */
    Need ofType(Type type) {
        boolean mayContain = type.opaque() != null || type.mayHave(Type.DOCUMENTS | Type.ELEMENTS | Type.FUNCTIONS);
        return mayContain || (height > 0 && type.mayHave(Type.NODES)) ? this : NAME;
    }

    /** What a step needs of its origin, if this is needed of its nodes. */
    Need before(Step step, Type origin) {
        if (!isBounded() && step.axis() != Axis.SELF) {
            return new Need(ALL, cause);
        }
        Need ofParent = height > 0 ? new Need(height - 1, cause) : NAME;
        return switch (step.axis()) {
            case SELF -> this;
            case ATTRIBUTE, NAMESPACE -> ofParent;
            case CHILD -> isName() && findsDocumentElement(step, origin) ? NAME : ITSELF.or(ofParent);
            case CONTENT, DESCENDANT -> ITSELF.or(ofParent);
            case DESCENDANT_OR_SELF, SUBTREE -> ITSELF.or(this);
            case PARENT -> isName() ? NAME : new Need(height == HIGHEST ? ALL : height + 1, step);
            case ANCESTOR, ANCESTOR_OR_SELF -> isName() ? NAME : all(step);
            case FOLLOWING_SIBLING, PRECEDING_SIBLING -> or(new Need(1, step));
            case FOLLOWING, PRECEDING, PRECEDING_OR_ANCESTOR_OR_SELF -> all(step);
        };
    }

    /** Every window has the start tag of the document element. */
    private static boolean findsDocumentElement(Step step, Type origin) {
        return origin.isOnly(Type.DOCUMENTS) && step.tests().stream().allMatch(test -> test.kinds() == Type.ELEMENTS);
    }
}
