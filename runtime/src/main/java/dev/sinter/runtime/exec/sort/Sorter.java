package dev.sinter.runtime.exec.sort;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts one sequence. The caller gives the keys a column at a time, the major key first. */
public final class Sorter {
    private final Sequence items;
    private final List<Column> columns = new ArrayList<>(2);
    private @Nullable Column current;

    private Sorter(Sequence items) {
        this.items = items;
    }

    public static Sorter of(Sequence items) {
        return new Sorter(items);
    }

    /** Begins a column. One call for each item follows, in order, all of the same {@code add} method. */
    public void startKey(SortRule rule) {
        current = new Column(rule, items.size());
        columns.add(current);
    }

    private Column column() {
        return Objects.requireNonNull(current);
    }

    public void addNumber(double value) {
        Column column = column();
        if (column.rule.asText) {
            column.addText(DoublePrinter.print(value));
        } else {
            column.addNumber(value);
        }
    }

    public void addString(String value) {
        Column column = column();
        if (column.rule.asNumber) {
            column.addNumber(DoubleParser.parse(value));
        } else {
            column.addText(value);
        }
    }

    /** A node's string value, or the empty sequence for {@link Tree#NO_NODE}. */
    public void addNode(@Nullable Tree tree, int node) {
        Column column = column();
        if (tree == null || node == Tree.NO_NODE) {
            column.addEmpty();
        } else if (column.rule.asNumber) {
            column.addNumber(tree.number(node));
        } else {
            int holder = tree.valueHolder(node);
            if (holder == Tree.NO_NODE || column.rule.collation != Collation.CODEPOINT) {
                column.addText(tree.string(node));
            } else {
                column.addBytes(tree.text(), tree.valueStart(holder), tree.valueEnd(holder));
            }
        }
    }

    /** Any value, not yet atomized. */
    public void add(Sequence value) {
        Column column = column();
        if (value.size() > 1 && !column.rule.compatible) {
            throw new Fault("XTTE1020", "a sort key must be at most one item, but is " + value.size());
        }
        if (value.size() == 0) {
            column.addEmpty();
        } else if (column.rule.asNumber) {
            column.addNumber(value.get(0).number());
        } else if (column.rule.asText) {
            column.addText(value.get(0).atomize().string());
        } else {
            column.addTyped(value.get(0).atomize());
        }
    }

    /** The items in order; those with equal keys stay as they were. */
    public Sequence sorted() {
        if (items.size() < 2 || columns.isEmpty()) {
            return items;
        }
        int[] order = Permutation.of(columns, items.size());
        if (items instanceof NodeList nodes) {
            NodeList sorted = new NodeList();
            for (int index : order) {
                sorted.add(nodes.treeAt(index), nodes.indexAt(index));
            }
            return sorted;
        }
        ItemList sorted = new ItemList();
        for (int index : order) {
            sorted.add(items.get(index));
        }
        return sorted;
    }
}
