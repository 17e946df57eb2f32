package dev.sinter.runtime.tree;

import org.jspecify.annotations.Nullable;

/** The trees of one run: it gives them their order, and one vocabulary. Not for two threads at once. */
public final class Forest {
    private final Vocabulary vocabulary;
    private final SpaceRules spaceRules;
    private @Nullable NameTable temporaryNames;
    private final Forest first;
    private int trees;

    public Forest(Vocabulary vocabulary, SpaceRules spaceRules) {
        this.vocabulary = vocabulary;
        this.spaceRules = spaceRules;
        this.first = this;
    }

    /** The same forest, for documents that are stripped by other rules. */
    public Forest(Forest forest, SpaceRules spaceRules) {
        this.vocabulary = forest.vocabulary;
        this.spaceRules = spaceRules;
        this.first = forest.first;
    }

    public int nextNumber() {
        return first.trees++;
    }

    /** A builder for a document that is read, which strips whitespace as the stylesheet says. */
    public TreeBuilder sourceBuilder(int expectedNodes, int expectedBytes) {
        return sourceBuilder(expectedNodes, expectedBytes, null);
    }

    /** The same, in lent storage if there is any. */
    public TreeBuilder sourceBuilder(int expectedNodes, int expectedBytes, @Nullable TreeStorage storage) {
        return new TreeBuilder(new NameTable(vocabulary), spaceRules, expectedNodes, expectedBytes, storage);
    }

    /** A builder for a tree that the stylesheet makes. These are many and small, so they share their names. */
    public TreeBuilder temporaryBuilder() {
        if (temporaryNames == null) {
            temporaryNames = new NameTable(vocabulary);
        }
        return new TreeBuilder(temporaryNames, SpaceRules.NONE, 3, 32);
    }

    /** A document that was parsed on its own, as this run must see it. The original is only read. */
    public Tree adopt(Tree document) {
        return sourceView(document).tree;
    }

    /** The nodes of another run's tree, as this run sees them. It may add namespace nodes, and strip whitespace. */
    public static final class View {
        private final Tree original;
        private final Tree tree;
        private int @Nullable [] indexes;

        private View(Tree original, Tree tree) {
            this.original = original;
            this.tree = tree;
        }

        /** Null for text that is stripped. */
        public @Nullable Node node(int index) {
            if (tree.ends == original.ends) {
                return new Node(tree, index);
            }
            if (indexes == null) {
                indexes = indexes();
            }
            return indexes[index] == Tree.NO_NODE ? null : new Node(tree, indexes[index]);
        }

        private int[] indexes() {
            int[] found = new int[original.size()];
            for (int node = 1, next = 1; node < found.length; node++) {
                int kind = original.kind(node);
                while (kind != Kind.NAMESPACE && next < tree.size() && tree.kind(next) == Kind.NAMESPACE) {
                    next++;
                }
                boolean isKept = next < tree.size()
                        && tree.kind(next) == kind
                        && tree.parent(next) == found[original.parent(node)];
                found[node] = isKept ? next++ : Tree.NO_NODE;
            }
            return found;
        }
    }

    /** As {@link #adopt}, for any tree. */
    public View sourceView(Tree tree) {
        return spaceRules.stripsAny() && tree.kind(0) <= Kind.ELEMENT
                ? new View(tree, rebuild(tree, spaceRules))
                : viewOf(tree);
    }

    /** The same, with all its whitespace. */
    public View viewOf(Tree tree) {
        boolean lacksNodes = vocabulary.hasNamespaceNodes()
                && !tree.names.vocabulary().hasNamespaceNodes()
                && tree.kind(0) <= Kind.ELEMENT;
        return new View(tree, lacksNodes ? rebuild(tree, SpaceRules.NONE) : recoded(tree));
    }

    public boolean stripsAny() {
        return spaceRules.stripsAny();
    }

    private Tree recoded(Tree document) {
        NameTable names = new NameTable(vocabulary);
        int[] codes = new int[document.names.size()];
        for (int code = 0; code < codes.length; code++) {
            if (document.names.isUsed(code)) {
                codes[code] = names.code(document.names.name(code));
            }
        }
        int[] tags = new int[document.size()];
        for (int node = 0; node < tags.length; node++) {
            tags[node] = Kind.tag(document.kind(node), codes[document.tags[node] >>> Kind.BITS]);
        }
        return new Tree(
                tags,
                document.ends,
                document.parents,
                document.offsets,
                document.text,
                names,
                document.annotations,
                document.origin,
                nextNumber(),
                null);
    }

    private Tree rebuild(Tree document, SpaceRules rules) {
        int size = document.size();
        TreeBuilder builder = new TreeBuilder(newNames(), rules, size, document.valueStart(size));
        Graft graft = new Graft(builder);
        graft.addAll(document, 0, size);
        graft.endAllBut(0);
        return builder.finish(document.origin, nextNumber());
    }

    NameTable newNames() {
        return new NameTable(vocabulary);
    }

    SpaceRules spaceRules() {
        return spaceRules;
    }
}
