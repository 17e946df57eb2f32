package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Records;
import dev.sinter.runtime.tree.StreamedDocument;
import dev.sinter.runtime.tree.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a value that generated code would otherwise compute again. The compiler gives each lasting cell a number. */
public final class Cell {
    /** An index costs a few scans to build, so it waits for as many. */
    private static final int USES_BEFORE_INDEX = 3;

    private static final int MOST_OPEN_PARENTS = 8;

    private @Nullable Object value;
    private int uses;
    private @Nullable Map<Long, Cell> parts;

    private Cell() {}

    /** For one loop. */
    public static Cell fresh() {
        return new Cell();
    }

    /** For a value that depends on nothing. */
    public static Cell ofRun(Run run, long number) {
        return run.cells().cell((int) number);
    }

    /** For a value that depends on a node's tree alone. It lives as long as the tree. */
    public static Cell ofTree(Run run, long number, Tree tree, int node) {
        if (run.isNested()) {
            // The numbers in the tree are those of the outermost program.
            return ofRun(run, number).part(tree.number());
        }
        if (tree.cells() == null) {
            tree.keepCells(new Table());
        }
        return ((Table) Objects.requireNonNull(tree.cells())).cell((int) number);
    }

    /** The same, for a value that is the same in all the windows of a streamed document. */
    public static Cell ofDocument(long number, Tree tree, int node) {
        StreamedDocument document = tree.requireWindow().document();
        if (document.cells() == null) {
            document.keepCells(new Table());
        }
        return ((Table) Objects.requireNonNull(document.cells())).cell((int) number);
    }

    /** Whether the node is a streamed document or its element, and this is the first time that such a one has been asked about. */
    public static boolean isFirstAtTop(long number, Tree tree, int node) {
        return Records.isStreamed(tree, node) && tree.parent(node) <= 0 && ofDocument(number, tree, node).uses++ == 0;
    }

    /** Of this tree's cell, the part for the parent of a node. */
    public Cell forParent(Tree tree, int node) {
        return part(tree.parent(node));
    }

    /** The same in a streamed document, where only the latest parents are remembered. */
    public Cell forOpenParent(Tree tree, int node) {
        if (parts == null) {
            parts = new LinkedHashMap<>(2 * MOST_OPEN_PARENTS, 0.75f, true);
        } else if (parts.size() > MOST_OPEN_PARENTS) {
            parts.remove(parts.keySet().iterator().next());
        }
        return part(tree.ordinal(tree.parent(node)));
    }

    /** The same for a node's kind and name. */
    public Cell forTag(Tree tree, int node) {
        return part(tree.tag(node));
    }

    private Cell part(long key) {
        if (parts == null) {
            parts = new HashMap<>();
        }
        Cell part = parts.get(key);
        if (part == null) {
            part = new Cell();
            parts.put(key, part);
        }
        return part;
    }

    public @Nullable Object value() {
        return value;
    }

    public void keep(Object computed) {
        value = computed;
    }

    /** Counts a use, and says whether there have been enough to pay for an index. */
    public boolean isBusy() {
        return value != null || ++uses > USES_BEFORE_INDEX;
    }

    /** Cells by their numbers. */
    static final class Table {
        private @Nullable Cell[] cells = new Cell[8];

        Cell cell(int number) {
            if (number >= cells.length) {
                cells = Arrays.copyOf(cells, 2 * number);
            }
            Cell cell = cells[number];
            if (cell == null) {
                cell = new Cell();
                cells[number] = cell;
            }
            return cell;
        }
    }
}
