package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;

/** Finds steps that can select nothing in any document, such as {@code @id/text()}. */
final class VoidSteps {
    private static final int ANY = (1 << Kind.COUNT) - 1;
    private static final int PARENTS = 1 << Kind.DOCUMENT | 1 << Kind.ELEMENT;
    private static final int CHILDREN =
            1 << Kind.ELEMENT | 1 << Kind.TEXT | 1 << Kind.COMMENT | 1 << Kind.PROCESSING_INSTRUCTION;

    private VoidSteps() {}

    /** Looks at a step on its own, or at the last step of a path. */
    static void check(XPath expression, Warnings warnings) {
        if (expression instanceof XPath.Step step && kinds(step, ANY) == 0) {
            warnings.add(
                    step.site(),
                    Warnings.VOID_STEP,
                    "this step selects nothing: the " + step.axis() + " axis has no such nodes");
        } else if (expression instanceof XPath.Slash path && path.right() instanceof XPath.Step step) {
            int origins = kinds(path.left(), ANY);
            if (origins != 0 && kinds(step, ANY) != 0 && kinds(step, origins) == 0) {
                String origin = Integer.bitCount(origins) == 1
                        ? Kind.keyword(Integer.numberOfTrailingZeros(origins)) + "()"
                        : "the nodes before it";
                warnings.add(
                        step.site(),
                        Warnings.VOID_STEP,
                        "this step selects nothing: the " + step.axis() + " axis of " + origin + " has no such nodes");
            }
        }
    }

    /** The kinds of node that an expression may select from nodes of some kinds, as bits. */
    private static int kinds(XPath expression, int origins) {
        if (expression instanceof XPath.Step step) {
            boolean hasKind =
                    step.test() instanceof ItemTest.NodeTest test && test.kind() != ItemTest.NodeTest.ANY_KIND;
            return onAxis(step.axis(), origins) & (hasKind ? 1 << ((ItemTest.NodeTest) step.test()).kind() : ANY);
        } else if (expression instanceof XPath.Slash path) {
            return kinds(path.right(), kinds(path.left(), origins));
        }
        return expression instanceof XPath.Root ? 1 << Kind.DOCUMENT : ANY;
    }

    private static int onAxis(Axis axis, int origins) {
        boolean hasElements = (origins & 1 << Kind.ELEMENT) != 0;
        boolean hasParents = (origins & ~(1 << Kind.DOCUMENT)) != 0;
        int below = (origins & PARENTS) != 0 ? CHILDREN : 0;
        int above = hasParents ? PARENTS : 0;
        return switch (axis) {
            case SELF -> origins;
            case CHILD, DESCENDANT -> below;
            case DESCENDANT_OR_SELF -> origins | below;
            case ATTRIBUTE, NAMESPACE -> hasElements ? 1 << axis.principalKind() : 0;
            case PARENT, ANCESTOR -> above;
            case ANCESTOR_OR_SELF -> origins | above;
            case FOLLOWING_SIBLING, PRECEDING_SIBLING -> (origins & CHILDREN) != 0 ? CHILDREN : 0;
            default -> hasParents ? CHILDREN : 0;
        };
    }
}
