package dev.sinter.runtime.tree;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Interruption;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds one tree from events in document order. It merges adjacent text and strips whitespace; the caller has already
 * settled namespaces and duplicate attributes.
 */
public final class TreeBuilder {
    /** What {@link #tagOf} returns for a name that only the methods that take a {@link Name} can add. */
    public static final int NO_TAG = -1;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 64;
    private static final int BYTES_OF_A_NODE = 16;
    private static final int MEGABYTE = 1 << 20;

    private final NameTable names;
    private final @Nullable SpaceStripper stripper;
    private final boolean namespaceNodes;
    private final @Nullable TreeStorage storage;

    private int[] tags;
    private int[] ends;
    private int[] parents;
    private int[] offsets;
    private int size;
    private byte[] text;
    private int textSize;

    /** Where the text that is not yet in a node starts. */
    private int pendingText;

    private int open = Tree.NO_NODE;
    private @Nullable Annotations annotations;
    private @Nullable Namespaces lastNamespaces;
    private int lastNamespaceNode;

    public TreeBuilder(NameTable names, SpaceRules spaceRules, int expectedNodes, int expectedBytes) {
        this(names, spaceRules, expectedNodes, expectedBytes, null);
    }

    TreeBuilder(
            NameTable names,
            SpaceRules spaceRules,
            int expectedNodes,
            int expectedBytes,
            @Nullable TreeStorage storage) {
        this.names = names;
        this.stripper = spaceRules.stripsAny() ? new SpaceStripper(spaceRules, names) : null;
        this.namespaceNodes = names.vocabulary().hasNamespaceNodes();
        this.storage = storage;
        TreeStorage arrays = storage == null ? new TreeStorage() : storage;
        arrays.reserve(Math.max(expectedNodes, 2) + 1, expectedBytes);
        tags = arrays.tags;
        ends = arrays.ends;
        parents = arrays.parents;
        offsets = arrays.offsets;
        text = arrays.text;
    }

    /** The tag for nodes of this kind and name, so that a name that recurs is looked up once; or {@link #NO_TAG}. */
    public int tagOf(int kind, Name name) {
        int code = names.code(name);
        boolean isSpecial =
                kind == Kind.ATTRIBUTE && (name.isXmlId() || (stripper != null && stripper.isXmlSpace(code)));
        return isSpecial || !names.isSpelled(code, name) ? NO_TAG : Kind.tag(kind, code);
    }

    /** A name of the stylesheet's that is spelled with these two words of UTF-8, filled up with zeros; or null. */
    public @Nullable Name knownName(long head, long neck) {
        return names.vocabulary().spellings().find(head, neck);
    }

    public void startDocument() {
        open = add(Kind.DOCUMENT);
    }

    public void startElement(Name name, Namespaces inScope) {
        flushText();
        enter(addNamed(Kind.ELEMENT, name), inScope);
    }

    public void startElement(int tag, Namespaces inScope) {
        flushText();
        enter(add(tag), inScope);
    }

    private void enter(int element, Namespaces inScope) {
        open = element;
        if (inScope != Namespaces.NONE || namespaceNodes) {
            addNamespaces(inScope);
        }
    }

    /** Ends the open element or document. */
    public void end() {
        flushText();
        if (stripper != null) {
            stripper.leave(open);
        }
        ends[open] = size;
        open = parents[open];
    }

    public void attribute(Name name, String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        attribute(name, utf8, 0, utf8.length);
    }

    public void attribute(Name name, byte[] utf8, int start, int end) {
        int node = addNamed(Kind.ATTRIBUTE, name);
        value(name, utf8, start, end);
        pendingText = textSize;
        if (stripper != null && stripper.isXmlSpace(tags[node] >>> Kind.BITS)) {
            stripper.xmlSpace(open, new String(utf8, start, end - start, StandardCharsets.UTF_8));
        }
    }

    public void attribute(int tag, byte[] utf8, int start, int end) {
        add(tag);
        text(utf8, start, end);
        pendingText = textSize;
    }

    public void text(String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        text(utf8, 0, utf8.length);
    }

    public void text(byte[] utf8, int start, int end) {
        int length = end - start;
        System.arraycopy(utf8, start, textBuffer(length), textSize, length);
        textSize += length;
    }

    /** The array to write text into directly, with this much room after {@link #textEnd()}. */
    public byte[] textBuffer(int room) {
        if (room > text.length - textSize) {
            growText(room);
        }
        return text;
    }

    private void growText(int room) {
        checkSize();
        if (room > LONGEST_ARRAY - textSize) {
            throw new Fault(Fault.LIMIT, "a tree holds at most 2 GB of text; a source that streams may have more");
        }
        text = Arrays.copyOf(text, (int) Math.min(Math.max(textSize + room, text.length * 2L), LONGEST_ARRAY));
    }

    /** Called only when an array is full, and at the end. */
    private void checkSize() {
        long bytes = (long) BYTES_OF_A_NODE * size + textSize;
        if (bytes > MEGABYTE) {
            Interruption.check();
            Limit.TREE.check((bytes - 1) / MEGABYTE + 1);
        }
    }

    public int textEnd() {
        return textSize;
    }

    /** Adds the text that was written into {@link #textBuffer}, up to this index. */
    public void extendText(int end) {
        textSize = end;
    }

    /** Adds a comment, a processing instruction, or any node without children as the root. */
    public void leaf(int kind, Name name, String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        leaf(kind, name, utf8, 0, utf8.length);
    }

    public void leaf(int kind, Name name, byte[] utf8, int start, int end) {
        flushText();
        addNamed(kind, name);
        value(name, utf8, start, end);
        pendingText = textSize;
    }

    private void value(Name name, byte[] utf8, int start, int end) {
        if (name.isXmlId()) {
            text(Whitespace.collapse(new String(utf8, start, end - start, StandardCharsets.UTF_8)));
        } else {
            text(utf8, start, end);
        }
    }

    /** Marks the attribute just added as an ID. */
    public void markId() {
        annotations().ids.set(size - 1);
    }

    /** Notes that the element or processing instruction just added is outermost in an external entity. */
    public void markEntity(String uri) {
        boolean isInstruction = (tags[size - 1] & Kind.MASK) == Kind.PROCESSING_INSTRUCTION;
        annotations().entityUris.put(isInstruction ? size - 1 : open, uri);
    }

    public void unparsedEntity(String name, UnparsedEntity entity) {
        annotations().unparsedEntities.putIfAbsent(name, entity);
    }

    public int size() {
        return size;
    }

    /** The innermost node that is open, or {@link Tree#NO_NODE}. */
    int innermost() {
        return open;
    }

    /** What is open ends with the tree. No text may be pending. */
    Tree finish(Window window) {
        for (int node = open; node != Tree.NO_NODE; node = parents[node]) {
            ends[node] = size;
        }
        offsets[size] = textSize;
        return new Tree(
                tags,
                ends,
                parents,
                offsets,
                text,
                names,
                annotations,
                window.document.origin,
                window.document.number,
                window);
    }

    public Tree finish(Tree.Origin origin, int number) {
        checkSize();
        offsets[size] = textSize;
        if (storage != null && (storage.tags != tags || storage.text != text)) {
            storage.tags = tags;
            storage.ends = ends;
            storage.parents = parents;
            storage.offsets = offsets;
            storage.text = text;
        } else if (storage == null && text.length > 4096 && textSize < text.length / 2) {
            text = Arrays.copyOf(text, textSize);
        }
        return new Tree(tags, ends, parents, offsets, text, names, annotations, origin, number, null);
    }

    private void addNamespaces(Namespaces inScope) {
        if (inScope.size() > 0) {
            Annotations notes = annotations();
            if (notes.namespaces == null) {
                notes.namespaces = new Namespaces[open + 16];
            } else if (open >= notes.namespaces.length) {
                notes.namespaces = Arrays.copyOf(notes.namespaces, open * 2);
            }
            notes.namespaces[open] = inScope;
        }
        if (namespaceNodes) {
            addNamespaceNodes(inScope);
        }
    }

    /** Most elements have the namespaces of the one before, whose nodes are then copied. */
    private void addNamespaceNodes(Namespaces inScope) {
        int first = size;
        if (inScope == lastNamespaces) {
            for (int node = lastNamespaceNode, last = node + inScope.size(); node <= last; node++) {
                add(tags[node]);
                text(text, offsets[node], offsets[node + 1]);
                pendingText = textSize;
            }
            return;
        }
        leaf(Kind.NAMESPACE, Name.of("xml"), Name.XML_URI);
        for (int i = 0; i < inScope.size(); i++) {
            leaf(Kind.NAMESPACE, Name.of(inScope.prefix(i)), inScope.uri(i));
        }
        lastNamespaces = inScope;
        lastNamespaceNode = first;
    }

    private void flushText() {
        if (pendingText == textSize) {
            return;
        }
        if (stripper != null && isPendingSpace() && stripper.strips(tags[open] >>> Kind.BITS)) {
            textSize = pendingText;
        } else {
            add(Kind.TEXT);
            pendingText = textSize;
        }
    }

    private boolean isPendingSpace() {
        for (int i = pendingText; i < textSize; i++) {
            if (!XmlChars.isSpace(text[i])) {
                return false;
            }
        }
        return true;
    }

    private int addNamed(int kind, Name name) {
        int code = names.code(name);
        int node = add(Kind.tag(kind, code));
        if (!names.isSpelled(code, name)) {
            annotations().spellings.put(node, name);
        }
        return node;
    }

    private int add(int tag) {
        int node = size++;
        if (size == tags.length) {
            grow();
        }
        tags[node] = tag;
        ends[node] = node + 1;
        parents[node] = open;
        offsets[node] = pendingText;
        return node;
    }

    private void grow() {
        checkSize();
        if (size == LONGEST_ARRAY) {
            throw new Fault(Fault.LIMIT, "a tree holds at most 2 billion nodes; a source that streams may have more");
        }
        int capacity = (int) Math.min(size * 2L + 8, LONGEST_ARRAY);
        tags = Arrays.copyOf(tags, capacity);
        ends = Arrays.copyOf(ends, capacity);
        parents = Arrays.copyOf(parents, capacity);
        offsets = Arrays.copyOf(offsets, capacity);
    }

    private Annotations annotations() {
        if (annotations == null) {
            annotations = new Annotations();
        }
        return annotations;
    }

    /** Marks the attribute just added as an IDREF or IDREFS. */
    public void markReference() {
        annotations().references.set(size - 1);
    }
}
