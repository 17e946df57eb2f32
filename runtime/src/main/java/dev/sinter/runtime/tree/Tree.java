package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.StringValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tree as parallel arrays in document order. A node is an index, and the root is 0. An element is followed by its
 * namespace nodes, its attributes and its descendants, so a subtree is a range. The arrays never change; each run has
 * its own {@code Tree} object over them, for its own document order and indexes.
 */
public final class Tree {
    /** The index that stands for no node. */
    public static final int NO_NODE = -1;

    /** Each node's kind and name, as {@link Kind#tag}. */
    final int[] tags;

    /** The index after each node's subtree. */
    final int[] ends;

    final int[] parents;

    /** Where each node's own value starts in {@link #text}; it ends where the next node's starts. */
    final int[] offsets;

    final byte[] text;
    final NameTable names;
    final @Nullable Annotations annotations;
    final Origin origin;

    /** Null unless this is a stretch of a streamed document. */
    final @Nullable Window window;

    /** The index of names, and the number of nodes that were scanned for want of it. */
    @Nullable
    NameSearch nameSearch;

    long scanned;

    private final int number;
    private @Nullable Map<String, Integer> ids;
    private @Nullable Object keyIndexes;
    private @Nullable Object accumulators;
    private @Nullable Object cells;

    /** Where a tree comes from. Either URI is empty if the tree has none. */
    public record Origin(String baseUri, String documentUri) {
        public static final Origin NONE = new Origin("", "");
    }

    Tree(
            int[] tags,
            int[] ends,
            int[] parents,
            int[] offsets,
            byte[] text,
            NameTable names,
            @Nullable Annotations annotations,
            Origin origin,
            int number,
            @Nullable Window window) {
        this.window = window;
        this.tags = tags;
        this.ends = ends;
        this.parents = parents;
        this.offsets = offsets;
        this.text = text;
        this.names = names;
        this.annotations = annotations;
        this.origin = origin;
        this.number = number;
    }

    /** The tree's place in document order among the trees of its run. */
    public int number() {
        return number;
    }

    public Origin origin() {
        return origin;
    }

    public @Nullable Window window() {
        return window;
    }

    public Window requireWindow() {
        return Objects.requireNonNull(window);
    }

    /** The node's index in the whole document. */
    public long ordinal(int node) {
        return window == null ? node : window.ordinal(node);
    }

    /** Whether the node ends only in a later window. */
    public boolean isOpen(int node) {
        return window != null && node <= window.open && window.open < ends[node];
    }

    /** Whether all that is in the node is in this tree. */
    public boolean isWhole(int node) {
        return window == null || (node >= window.carried.length ? !isOpen(node) : isAttached(node));
    }

    /** The number of the node's ancestors. */
    int depth(int node) {
        int depth = 0;
        for (int at = node; at > 0; at = parents[at]) {
            depth++;
        }
        return depth;
    }

    public int size() {
        return ends[0];
    }

    public int tag(int node) {
        return tags[node];
    }

    public int kind(int node) {
        return tags[node] & Kind.MASK;
    }

    /** The index after the node's subtree: its next sibling, if it has one. */
    public int end(int node) {
        return ends[node];
    }

    public int parent(int node) {
        return parents[node];
    }

    /** Whether the node is an attribute or a namespace node. */
    public boolean isAttached(int node) {
        return kind(node) >= Kind.ATTRIBUTE;
    }

    /** The index after the node's namespace nodes and attributes: its first child, if it has one. */
    public int firstChild(int node) {
        int child = node + 1;
        int end = ends[node];
        while (child < end && isAttached(child)) {
            child++;
        }
        return child;
    }

    /** The node's attribute with this tag, or {@link #NO_NODE}. */
    public int attribute(int node, int tag) {
        for (int at = node + 1, end = ends[node]; at < end && isAttached(at); at++) {
            if (tags[at] == tag) {
                return at;
            }
        }
        return NO_NODE;
    }

    /** The node's attribute with this name, or {@link #NO_NODE}; for names that the stylesheet has no code for. */
    public int attribute(int node, Name name) {
        for (int at = node + 1, end = ends[node]; at < end && isAttached(at); at++) {
            if (kind(at) == Kind.ATTRIBUTE && name(at).equals(name)) {
                return at;
            }
        }
        return NO_NODE;
    }

    /** The index at which the node's following siblings end; the node's own end if it cannot have any. */
    public int siblingsEnd(int node) {
        return node == 0 || isAttached(node) ? ends[node] : ends[parents[node]];
    }

    public int previousSibling(int node) {
        int parent = parents[node];
        int at = node - 1;
        if (at <= parent) {
            return NO_NODE;
        }
        while (parents[at] != parent) {
            at = parents[at];
        }
        return isAttached(at) ? NO_NODE : at;
    }

    public Name name(int node) {
        if (annotations != null && !annotations.spellings.isEmpty()) {
            Name spelling = annotations.spellings.get(node);
            if (spelling != null) {
                return spelling;
            }
        }
        return names.name(tags[node] >>> Kind.BITS);
    }

    /** The namespaces in scope on an element. */
    public Namespaces namespaces(int element) {
        if (annotations == null || annotations.namespaces == null || element >= annotations.namespaces.length) {
            return Namespaces.NONE;
        }
        Namespaces inScope = annotations.namespaces[element];
        return inScope == null ? Namespaces.NONE : inScope;
    }

    /** Whether every element below this one is known to have its very namespaces. */
    public boolean hasSameNamespacesThroughout(int element) {
        if (annotations == null || annotations.namespaces == null) {
            return true;
        }
        Namespaces inScope = namespaces(element);
        for (int node = element + 1, end = ends[element]; node < end; node++) {
            if (kind(node) == Kind.ELEMENT && namespaces(node) != inScope) {
                return false;
            }
        }
        return true;
    }

    /** The UTF-8 that holds all values. The array is shared: do not change it. */
    public byte[] text() {
        return text;
    }

    /** Where the own value of a node that is not an element or a document starts in {@link #text()}. */
    public int valueStart(int node) {
        return offsets[node];
    }

    public int valueEnd(int node) {
        return offsets[node + 1];
    }

    /**
     * The node whose own value is this node's string value, or {@link #NO_NODE} if that may be spread over several.
     * An empty element is such a node, as its own value is empty.
     */
    public int valueHolder(int node) {
        int last = ends[node] - 1;
        if (last == node) {
            return node;
        }
        if (isAttached(last) && parents[last] == node) {
            return node;
        }
        boolean onlyChild = last - 1 == node || (isAttached(last - 1) && parents[last - 1] == node);
        return onlyChild && kind(last) == Kind.TEXT ? last : NO_NODE;
    }

    /** The node's string value. */
    public String string(int node) {
        int holder = valueHolder(node);
        if (holder == NO_NODE) {
            return new String(descendantText(node), StandardCharsets.UTF_8);
        }
        int start = offsets[holder];
        return new String(text, start, offsets[holder + 1] - start, StandardCharsets.UTF_8);
    }

    /** The node's string value as {@code fn:number} reads it. */
    public double number(int node) {
        int holder = valueHolder(node);
        return holder == NO_NODE
                ? DoubleParser.parse(string(node))
                : DoubleParser.parse(text, offsets[holder], offsets[holder + 1]);
    }

    /** Whether the node's string value is this UTF-8. */
    public boolean hasValue(int node, byte[] utf8) {
        int holder = valueHolder(node);
        return holder == NO_NODE ? Arrays.equals(descendantText(node), utf8) : holds(holder, utf8, 0, utf8.length);
    }

    /** Whether the node has the same string value as another. */
    public boolean hasValueOf(int node, Tree otherTree, int other) {
        int holder = valueHolder(node);
        int otherHolder = otherTree.valueHolder(other);
        if (holder == NO_NODE || otherHolder == NO_NODE) {
            return string(node).equals(otherTree.string(other));
        }
        return holds(holder, otherTree.text, otherTree.offsets[otherHolder], otherTree.offsets[otherHolder + 1]);
    }

    /** Values that differ mostly do so in length or at the end, as ids do, so this compares backwards. */
    private boolean holds(int holder, byte[] utf8, int start, int end) {
        int own = offsets[holder];
        int length = end - start;
        if (offsets[holder + 1] - own != length) {
            return false;
        }
        for (int i = length - 1; i >= 0; i--) {
            if (text[own + i] != utf8[start + i]) {
                return false;
            }
        }
        return true;
    }

    private byte[] descendantText(int node) {
        int end = ends[node];
        int length = 0;
        for (int at = node; at < end; at++) {
            if (kind(at) == Kind.TEXT) {
                length += offsets[at + 1] - offsets[at];
            }
        }
        byte[] joined = new byte[length];
        for (int at = node, filled = 0; filled < length; at++) {
            if (kind(at) == Kind.TEXT) {
                int count = offsets[at + 1] - offsets[at];
                System.arraycopy(text, offsets[at], joined, filled, count);
                filled += count;
            }
        }
        return joined;
    }

    /** The node's typed value; no tree is validated. */
    public Atomic atomize(int node) {
        int kind = kind(node);
        return kind <= Kind.TEXT || kind == Kind.ATTRIBUTE
                ? StringValue.untyped(string(node))
                : StringValue.of(string(node));
    }

    /** The first element with this ID, or {@link #NO_NODE}. */
    public int elementWithId(String id) {
        if (ids == null) {
            ids = Identifiers.index(this);
        }
        return ids.getOrDefault(id, NO_NODE);
    }

    /** The URI of the external entity in which this node is outermost, if there is one. */
    public @Nullable String entityUri(int node) {
        return annotations == null ? null : annotations.entityUris.get(node);
    }

    public @Nullable UnparsedEntity unparsedEntity(String name) {
        return annotations == null ? null : annotations.unparsedEntities.get(name);
    }

    /** What the run keeps here for {@code key()}, so that it lives no longer than the tree. */
    public @Nullable Object keyIndexes() {
        return keyIndexes;
    }

    public void keepKeyIndexes(Object indexes) {
        keyIndexes = indexes;
    }

    /** The same for accumulators. */
    public @Nullable Object accumulators() {
        return window == null ? accumulators : window.document.accumulators;
    }

    public void keepAccumulators(Object known) {
        if (window == null) {
            accumulators = known;
        } else {
            window.document.accumulators = known;
        }
    }

    /** The same for the results that generated code reuses. */
    public @Nullable Object cells() {
        return cells;
    }

    public void keepCells(Object table) {
        cells = table;
    }

    /** The same nodes for another run, without what this one has kept here. */
    public Tree renumbered(int newNumber) {
        return new Tree(tags, ends, parents, offsets, text, names, annotations, origin, newNumber, null);
    }

    /** This new tree with another base URI and, if it is a document, the unparsed entities of its original. */
    public Tree asCopyOf(Tree original, String baseUri) {
        Annotations notes = annotations;
        if (kind(0) == Kind.DOCUMENT && original.annotations != null) {
            notes = notes == null ? new Annotations() : notes;
            notes.unparsedEntities.putAll(original.annotations.unparsedEntities);
        }
        return new Tree(tags, ends, parents, offsets, text, names, notes, new Origin(baseUri, ""), number, null);
    }

    /** The first attribute from an index on that a DTD declares to refer to IDs, or {@link #NO_NODE}. */
    public int nextReference(int from) {
        return annotations == null ? NO_NODE : annotations.references.nextSetBit(from);
    }
}
