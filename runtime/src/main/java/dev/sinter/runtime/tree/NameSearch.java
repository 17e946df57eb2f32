package dev.sinter.runtime.tree;

/**
 * The loops that look for a name. They are here, not in generated code, because the JIT then compiles them once and
 * early. It would compile a large rule anew for each of its loops that gets hot.
 */
public final class NameSearch {
    /** A subtree that is smaller is searched sooner than anything is looked up. */
    private static final int SMALL = 32;

    /** A tree gets an index once it has been scanned this many times over. */
    private static final int SCANS_BEFORE_INDEX = 4;

    /** The first node with each name's code; 0 if there is none. */
    private final int[] firsts;

    /** For each node, the next with its name's code; 0 if there is none. */
    private final int[] nexts;

    private NameSearch(Tree tree) {
        firsts = new int[tree.names.size()];
        nexts = new int[tree.size()];
        for (int node = nexts.length - 1; node > 0; node--) {
            int code = tree.tags[node] >>> Kind.BITS;
            nexts[node] = firsts[code];
            firsts[code] = node;
        }
    }

    /** False only if no node of the tree has the name with this code. */
    public static boolean mayOccur(Tree tree, int nameCode) {
        return tree.names.isUsed(nameCode);
    }

    /** The first node with the tag among a node and its following siblings; the limit if there is none before it. */
    public static int amongSiblings(Tree tree, int from, int limit, int tag) {
        if (limit - from > SMALL && !mayOccur(tree, tag >>> Kind.BITS)) {
            return limit;
        }
        int[] tags = tree.tags;
        int[] ends = tree.ends;
        int at = from;
        while (at < limit && tags[at] != tag) {
            at = ends[at];
        }
        return at;
    }

    /** The first node with the tag from an index above 0 on; the limit if there is none before it. */
    public static int inRange(Tree tree, int from, int limit, int tag) {
        if (limit - from <= SMALL) {
            return scan(tree.tags, from, limit, tag);
        } else if (!mayOccur(tree, tag >>> Kind.BITS)) {
            return limit;
        } else if (tree.nameSearch != null) {
            return tree.nameSearch.lookUp(tree.tags, from, limit, tag);
        }
        int found = scan(tree.tags, from, limit, tag);
        tree.scanned += found - from;
        if (tree.scanned > (long) SCANS_BEFORE_INDEX * tree.size()) {
            tree.nameSearch = new NameSearch(tree);
        }
        return found;
    }

    private int lookUp(int[] tags, int from, int limit, int tag) {
        int code = tag >>> Kind.BITS;
        int at = tags[from - 1] == tag && from > 1 ? nexts[from - 1] : firsts[code];
        if (at != 0 && at < from) {
            return scan(tags, from, limit, tag);
        }
        // An element and an attribute of one name share a code.
        while (at != 0 && at < limit && tags[at] != tag) {
            at = nexts[at];
        }
        return at == 0 ? limit : Math.min(at, limit);
    }

    private static int scan(int[] tags, int from, int limit, int tag) {
        int at = from;
        while (at < limit && tags[at] != tag) {
            at++;
        }
        return at;
    }
}
