package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one accumulator in one tree (XSLT 3.0, 18.2). The tree is walked only as far as has been asked, so that
 * accumulators may read each other, and only the changes are kept.
 */
public final class Accumulation {
    /** What {@link Program#accumulate} is asked for. */
    public static final int INITIAL = 0;

    public static final int START = 1;
    public static final int END = 2;

    private final Run run;
    private final long accumulator;
    private final Tree tree;

    private long[] changes = new long[8];
    private final List<Sequence> values = new ArrayList<>();

    /** The next visit. */
    private int node;

    private int phase = INITIAL;
    private boolean isBusy;
    private @Nullable Fault failure;

    /** A later window of a streamed document starts with the value that the one before it ended with. */
    Accumulation(Run run, long accumulator, Tree tree, @Nullable Sequence carried) {
        this.run = run;
        this.accumulator = accumulator;
        this.tree = tree;
        if (carried != null) {
            keep(carried);
            int last = tree.requireWindow().carriedCount() - 1;
            node = tree.isAttached(last) ? tree.parent(last) : last;
            phase = START;
            advance();
        }
    }

    Sequence lastValue() {
        while (node != Tree.NO_NODE) {
            visit();
        }
        return values.get(values.size() - 1);
    }

    Sequence valueAt(int wantedNode, boolean after) {
        long wanted = time(wantedNode, after ? END : START);
        while (node != Tree.NO_NODE && time(node, phase) <= wanted) {
            visit();
        }
        int found = Arrays.binarySearch(changes, 0, values.size(), wanted);
        return values.get(found >= 0 ? found : -found - 2);
    }

    /** Grows with each visit. Of the nodes that end at one place, the deepest has the highest index. */
    private long time(int visited, int visit) {
        return visit == INITIAL
                ? 0
                : visit == START
                        ? (long) visited << Integer.SIZE | Integer.MAX_VALUE
                        : (long) tree.end(visited) << Integer.SIZE | (Integer.MAX_VALUE - 1 - visited);
    }

    private void visit() {
        if (failure != null) {
            throw failure;
        } else if (isBusy) {
            throw new Fault("XTDE3400", "the value of an accumulator depends on itself");
        }
        Sequence old = values.isEmpty() ? Sequence.EMPTY : values.get(values.size() - 1);
        isBusy = true;
        try {
            int stack = run.stackGuard().noted() + StackGuard.CALLBACK;
            Sequence value = run.program().accumulate(run, stack, accumulator, tree, node, phase, old);
            if (value != old || phase == INITIAL) {
                keep(value);
            }
        } catch (Fault fault) {
            failure = fault;
            throw fault;
        } finally {
            isBusy = false;
        }
        advance();
    }

    private void keep(Sequence value) {
        if (values.size() == changes.length) {
            changes = Arrays.copyOf(changes, 2 * changes.length);
        }
        changes[values.size()] = time(node, phase);
        values.add(value);
    }

    private void advance() {
        if (phase == INITIAL) {
            phase = START;
            return;
        }
        int next = phase == START ? tree.firstChild(node) : tree.end(node);
        if (next < (phase == START ? tree.end(node) : tree.siblingsEnd(node))) {
            node = next;
            phase = START;
        } else if (phase == START) {
            phase = END;
        } else {
            node = tree.parent(node);
        }
        if (phase == END && node != Tree.NO_NODE && tree.isOpen(node)) {
            node = Tree.NO_NODE;
        }
    }
}
