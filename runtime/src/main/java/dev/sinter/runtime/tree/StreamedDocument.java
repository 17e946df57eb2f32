package dev.sinter.runtime.tree;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document that is seen through windows, few of which are in memory at once. A window that is gone is read again, by
 * another pass over the text.
 */
public final class StreamedDocument {
    /** An element is small if it ends within so many windows after its own. */
    public static final int SMALL = 4;

    private static final int MOST_WINDOWS = 2 * SMALL + 2;
    private static final int MOST_PASSES = 8;

    final Tree.Origin origin;
    final int number;

    /** What the run keeps for the whole document, as {@link Tree#accumulators} and {@link Tree#cells} do. */
    @Nullable
    Object accumulators;

    private @Nullable Object cells;
    private final Feed.Source source;
    private final Forest forest;
    private final boolean mustStream;
    private final Map<Integer, Tree> windows = new LinkedHashMap<>(32, 0.75f, true);
    private final List<Pass> passes = new ArrayList<>();
    private final Set<Long> large = new HashSet<>();

    /** The first ordinal of each window that has been read. */
    private long[] bases = new long[64];

    private int known;
    private boolean hasEnded;
    private boolean hasFailed;
    private boolean hasCatchableErrors;

    /** Otherwise a window is let go as soon as it is passed, which spares the collector from copying it. */
    private boolean keepsRecent;

    private @Nullable Tree assembled;

    /** With {@code mustStream}, it is an error to ask for the whole of the document element. */
    public StreamedDocument(Feed.Source source, Forest forest, Tree.Origin origin, boolean mustStream) {
        this.source = source;
        this.forest = forest;
        this.origin = origin;
        this.number = forest.nextNumber();
        this.mustStream = mustStream;
    }

    /** For a document that the stylesheet has asked for, unlike the source. */
    public void makeErrorsCatchable() {
        hasCatchableErrors = true;
    }

    public boolean hasFailed() {
        return hasFailed;
    }

    public boolean hasUri() {
        return !origin.documentUri().isEmpty();
    }

    public @Nullable Object cells() {
        return cells;
    }

    public void keepCells(Object table) {
        cells = table;
    }

    /** Makes sure that windows can be read again, and returns false if it is too late. */
    public boolean keep() {
        keepsRecent = source.keep();
        return keepsRecent;
    }

    public Tree window(int index) {
        Tree window = windows.get(index);
        if (window == null) {
            Pass pass = passBefore(index);
            do {
                window = read(pass);
            } while (pass.count() <= index);
            windows.put(index, window);
            if (source.isKept() && windows.size() > MOST_WINDOWS) {
                windows.remove(windows.keySet().iterator().next());
            }
        }
        return window;
    }

    private Tree next(Pass pass) {
        try {
            return pass.next();
        } catch (SinterException illFormed) {
            hasFailed = true;
            throw hasCatchableErrors ? Fault.of(illFormed) : illFormed;
        }
    }

    private Tree read(Pass pass) {
        Tree tree = next(pass);
        Window window = tree.requireWindow();
        if (window.index == known) {
            if (known == bases.length) {
                bases = Arrays.copyOf(bases, 2 * known);
            }
            bases[known++] = window.base;
        }
        if (pass.hasEnded()) {
            hasEnded = true;
            passes.remove(pass);
            pass.close();
        }
        return tree;
    }

    /** The pass that is nearest before a window. */
    private Pass passBefore(int index) {
        Pass nearest = null;
        for (Pass pass : passes) {
            if (pass.count() <= index && (nearest == null || pass.count() > nearest.count())) {
                nearest = pass;
            }
        }
        if (nearest == null) {
            if (passes.size() == MOST_PASSES) {
                passes.remove(0).close();
            }
            nearest = new Pass(this, source.open(), forest);
            passes.add(nearest);
        }
        return nearest;
    }

    /** The window to go on in after one. It may leap over windows that lie within the given node of that one. */
    Tree after(Tree tree, int skipped) {
        int index = tree.requireWindow().index + 1;
        if (skipped != Tree.NO_NODE) {
            for (Tree other : windows.values()) {
                Window window = other.requireWindow();
                if (window.index > index && window.nodeAt(tree.ordinal(skipped)) >= 0) {
                    index = window.index;
                }
            }
        }
        Tree next = window(index);
        for (Iterator<Integer> held = windows.keySet().iterator(); !keepsRecent && held.hasNext(); ) {
            if (held.next() < index) {
                held.remove();
            }
        }
        return next;
    }

    /** A node of any tree of this document, in the window in which it starts. */
    public Node atStart(Tree tree, int node) {
        Window window = tree.requireWindow();
        if (window.index != Window.ASSEMBLED && node >= window.carried.length) {
            return new Node(tree, node);
        }
        long ordinal = window.ordinal(node);
        int found = Arrays.binarySearch(bases, 0, known, ordinal);
        // A window may add no node, only ends.
        int index = found >= 0 ? found : -found - 2;
        while (index + 1 < known && bases[index + 1] <= ordinal) {
            index++;
        }
        Tree home = window(index);
        return new Node(home, home.requireWindow().nodeAt(ordinal));
    }

    /** The same, in the window in which it ends. */
    public Node atEnd(Tree tree, int node) {
        Node start = tree.requireWindow().index == Window.ASSEMBLED ? atStart(tree, node) : new Node(tree, node);
        Tree last = start.tree();
        int at = start.index();
        while (last.isOpen(at)) {
            last = after(last, at);
            at = last.requireWindow().nodeAt(tree.ordinal(node));
        }
        return new Node(last, at);
    }

    /** Whether an element that is not whole in its tree can be assembled from a few windows. */
    boolean isSmall(Tree tree, int element) {
        Window window = tree.requireWindow();
        long ordinal = window.ordinal(element);
        if (holdsWhole(assembled, ordinal)) {
            return true;
        } else if (element < window.carried.length || large.contains(ordinal)) {
            return false;
        }
        for (int index = window.index + 1; index <= window.index + SMALL; index++) {
            Tree later = window(index);
            if (!later.isOpen(later.requireWindow().nodeAt(ordinal))) {
                return true;
            }
        }
        large.add(ordinal);
        return false;
    }

    private static boolean holdsWhole(@Nullable Tree tree, long ordinal) {
        return tree != null && ordinal >= tree.requireWindow().base && ordinal < tree.ordinal(tree.size());
    }

    /** A tree in which an element or the document is whole. */
    Tree assemble(Tree tree, int top) {
        long ordinal = tree.ordinal(top);
        if (assembled != null && holdsWhole(assembled, ordinal)) {
            return assembled;
        }
        if (mustStream && tree.parent(top) <= 0 && !isSmall(tree, top)) {
            throw new Fault(
                    Fault.UNSTREAMABLE, "this needs the whole of the document element, but streaming is demanded");
        }
        Node start = atStart(tree, top);
        long[] carried = Window.spineOf(start.tree(), start.tree().parent(start.index()));
        TreeBuilder builder = new TreeBuilder(tree.names, SpaceRules.NONE, 64, 1024);
        Graft graft = new Graft(builder);
        Tree part = start.tree();
        int node = start.index();
        graft.addAll(part, node, part.end(node));
        while (part.isOpen(node)) {
            part = window(part.requireWindow().index + 1);
            node = part.requireWindow().nodeAt(ordinal);
            graft.addAll(part, part.requireWindow().carried.length, part.end(node));
        }
        graft.endAllBut(tree.depth(top));
        assembled = builder.finish(new Window(this, Window.ASSEMBLED, carried, ordinal, builder.innermost()));
        return assembled;
    }

    /** The document as one tree, without what a projection leaves out. It takes one pass, and closes the document. */
    public Tree projected(Projection projection) {
        Pass pass = passBefore(0);
        TreeBuilder builder = new TreeBuilder(forest.newNames(), SpaceRules.NONE, 1024, 4096);
        Projection.Filter filter = projection.filterInto(builder);
        try {
            while (!hasEnded) {
                filter.add(read(pass));
            }
        } finally {
            close();
        }
        filter.end();
        return builder.finish(origin, number);
    }

    /** Shows whether the rest is well-formed. No window of it is kept. */
    public void readToEnd() {
        for (Pass pass = hasEnded ? null : passBefore(known); pass != null && !hasEnded; ) {
            read(pass);
        }
    }

    /** Reads to the end, and lets go of what that took. */
    public void finish() {
        readToEnd();
        release();
    }

    private void release() {
        for (Pass pass : passes) {
            pass.close();
        }
        passes.clear();
        windows.clear();
        assembled = null;
    }

    public void close() {
        release();
        source.close();
    }
}
