package dev.sinter.runtime.exec;

import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import org.jspecify.annotations.Nullable;

/** What generated code does with a value whose type the compiler does not know. */
public final class ItemValues {
    private ItemValues() {}

    /** The first item's string, or the empty string. */
    public static String string(Sequence items) {
        if (items instanceof StringValue text) {
            return text.string();
        }
        return items.size() == 0 ? "" : items.get(0).string();
    }

    /** As {@link #string}, with a number as XPath 1.0 writes it. */
    public static String plainString(Sequence items) {
        if (items instanceof StringValue text) {
            return text.string();
        }
        Item first = items.first();
        if (first instanceof DoubleValue number) {
            return DoublePrinter.printPlain(number.number());
        }
        return first == null ? "" : first.string();
    }

    /** The first item's number, or NaN. */
    public static double number(Sequence items) {
        if (items instanceof DoubleValue number) {
            return number.number();
        }
        return items.size() == 0 ? Double.NaN : items.get(0).number();
    }

    public static long integer(Sequence integer) {
        return ((IntegerValue) integer.get(0)).longValue();
    }

    public static boolean isTrue(double number) {
        return number > 0 || number < 0;
    }

    public static Sequence ofString(@Nullable String text, AtomicType type) {
        return text == null ? Sequence.EMPTY : new StringValue(text, type);
    }

    /** The truth of a predicate's value (XPath 3.1, 3.2.1). */
    public static boolean selects(Sequence value, long position) {
        if (value.size() == 1 && value.get(0) instanceof Numeric number) {
            return Comparisons.value(Relation.EQ, number, IntegerValue.of(position));
        }
        return value.isTrue();
    }

    /** The items that a predicate selects whose value is the same for all. */
    public static Sequence subscript(Sequence items, Sequence predicate) {
        if (!(predicate.size() == 1 && predicate.get(0) instanceof Numeric number)) {
            return predicate.isTrue() ? items : Sequence.EMPTY;
        }
        int position = (int) number.number();
        return position >= 1 && position <= items.size() && selects(number, position)
                ? items.get(position - 1)
                : Sequence.EMPTY;
    }

    /** A sequence and then more items; the very same sequence if there are none, as is common with an accumulator. */
    public static Sequence extended(Sequence start, Sequence more) {
        if (more.size() == 0) {
            return start;
        }
        if (more instanceof NodeList && (start instanceof NodeList || start instanceof Node || start.size() == 0)) {
            NodeList nodes = new NodeList();
            nodes.addAll(start);
            nodes.addAll(more);
            return nodes;
        }
        ItemList items = new ItemList();
        items.addAll(start);
        items.addAll(more);
        return items;
    }

    /** As {@code xsl:copy-of}. With {@code plain}, an atomic value becomes text, as it does in XSLT 1.0. */
    public static void copy(Output out, Sequence items, boolean withNamespaces, boolean plain) {
        for (int i = 0, size = items.size(); i < size; i++) {
            if (Nodes.isNodeAt(items, i)) {
                out.copy(Nodes.treeAt(items, i), Nodes.indexAt(items, i), withNamespaces);
            } else if (plain && items.get(i) instanceof Atomic value) {
                out.text(plainString(value));
            } else {
                out.value(items.get(i));
            }
        }
    }

    /** As {@code exsl:node-set}: nodes stay, and any other value becomes a text node. */
    public static Sequence nodeSet(Run run, Sequence items) {
        for (int i = 0, size = items.size(); i < size; i++) {
            if (!Nodes.isNodeAt(items, i)) {
                SequenceOutput text = new SequenceOutput(run.forest(), "");
                text.text(plainString(items));
                return text.finish();
            }
        }
        return items;
    }
}
