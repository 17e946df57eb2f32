package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;

/** Equality as {@code fn:deep-equal} has it: NaN equals itself, and values that cannot be compared are unequal. */
final class Equality {
    private final Collation collation;

    Equality(Collation collation) {
        this.collation = collation;
    }

    boolean ofSequences(Sequence left, Sequence right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!ofItems(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean ofItems(Item left, Item right) {
        if (left instanceof Node a && right instanceof Node b) {
            return ofSubtrees(a.tree(), a.index(), b.tree(), b.index());
        }
        if (left instanceof MapItem a && right instanceof MapItem b) {
            return ofMaps(a, b);
        }
        if (left instanceof ArrayItem a && right instanceof ArrayItem b) {
            return ofArrays(a, b);
        }
        refuseFunction(left);
        refuseFunction(right);
        return left instanceof Atomic a && right instanceof Atomic b && ofValues(a, b);
    }

    private static void refuseFunction(Item item) {
        if (item instanceof FunctionItem && !(item instanceof MapItem || item.isArray())) {
            throw new Fault("FOTY0015", "deep-equal() cannot compare the function " + item);
        }
    }

    private boolean ofMaps(MapItem left, MapItem right) {
        if (left.count() != right.count()) {
            return false;
        }
        for (MapEntry entry : left.entries()) {
            Sequence other = right.find(entry.key());
            if (other == null || !ofSequences(entry.value(), other)) {
                return false;
            }
        }
        return true;
    }

    private boolean ofArrays(ArrayItem left, ArrayItem right) {
        if (left.count() != right.count()) {
            return false;
        }
        for (int i = 0; i < left.count(); i++) {
            if (!ofSequences(left.member(i), right.member(i))) {
                return false;
            }
        }
        return true;
    }

    boolean ofValues(Atomic left, Atomic right) {
        if (left instanceof StringValue && right instanceof StringValue) {
            return collation.compare(left.string(), right.string()) == 0;
        }
        return Comparisons.areSame(left, right);
    }

    /** Walks both subtrees in document order, so that depth costs no stack. */
    private boolean ofSubtrees(Tree left, int leftRoot, Tree right, int rightRoot) {
        int a = leftRoot;
        int b = rightRoot;
        while (a < left.end(leftRoot) && b < right.end(rightRoot)) {
            if (!ofNodes(left, a, right, b)) {
                return false;
            }
            a = nextContent(left, a, left.end(leftRoot));
            b = nextContent(right, b, right.end(rightRoot));
        }
        return a == left.end(leftRoot) && b == right.end(rightRoot);
    }

    private static int nextContent(Tree tree, int node, int end) {
        int next = node + 1;
        while (next < end && !isContent(tree, next)) {
            next++;
        }
        return next;
    }

    private static boolean isContent(Tree tree, int node) {
        return tree.kind(node) == Kind.ELEMENT || tree.kind(node) == Kind.TEXT;
    }

    /** Compares two nodes, but of their children only the number. */
    private boolean ofNodes(Tree left, int a, Tree right, int b) {
        int kind = left.kind(a);
        if (kind != right.kind(b) || !left.name(a).equals(right.name(b))) {
            return false;
        }
        if (kind != Kind.ELEMENT && kind != Kind.DOCUMENT) {
            return collation.compare(left.string(a), right.string(b)) == 0;
        }
        return contentCount(left, a) == contentCount(right, b)
                && hasAttributesOf(left, a, right, b)
                && hasAttributesOf(right, b, left, a);
    }

    private static int contentCount(Tree tree, int parent) {
        int count = 0;
        for (int child = tree.firstChild(parent); child < tree.end(parent); child = tree.end(child)) {
            count += isContent(tree, child) ? 1 : 0;
        }
        return count;
    }

    private boolean hasAttributesOf(Tree tree, int element, Tree otherTree, int other) {
        for (int at = other + 1, end = otherTree.firstChild(other); at < end; at++) {
            if (otherTree.kind(at) == Kind.ATTRIBUTE) {
                int own = tree.attribute(element, otherTree.name(at));
                if (own == Tree.NO_NODE || !ofNodes(tree, own, otherTree, at)) {
                    return false;
                }
            }
        }
        return true;
    }
}
