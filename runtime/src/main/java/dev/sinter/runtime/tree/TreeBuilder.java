package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds one tree from events in document order. It merges adjacent text and strips whitespace; the caller has already
 * settled namespaces and duplicate attributes.
 */
public final class TreeBuilder {
    private final NameTable names;
    private final @Nullable SpaceStripper stripper;
    private final boolean namespaceNodes;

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

    public TreeBuilder(NameTable names, SpaceRules spaceRules, int expectedNodes, int expectedBytes) {
        this.names = names;
        this.stripper = spaceRules.stripsAny() ? new SpaceStripper(spaceRules, names) : null;
        this.namespaceNodes = names.vocabulary().hasNamespaceNodes();
        int capacity = Math.max(expectedNodes, 2) + 1;
        tags = new int[capacity];
        ends = new int[capacity];
        parents = new int[capacity];
        offsets = new int[capacity];
        text = new byte[expectedBytes];
    }

    public void startDocument() {
        open = add(Kind.DOCUMENT);
    }

    public void startElement(Name name, Namespaces inScope) {
        flushText();
        open = addNamed(Kind.ELEMENT, name);
        if (inScope.size() > 0 || namespaceNodes) {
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
        text(utf8, start, end);
        pendingText = textSize;
        if (stripper != null && stripper.isXmlSpace(tags[node] >>> Kind.BITS)) {
            stripper.xmlSpace(open, new String(utf8, start, end - start, StandardCharsets.UTF_8));
        }
    }

    public void text(String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        text(utf8, 0, utf8.length);
    }

    public void text(byte[] utf8, int start, int end) {
        int length = end - start;
        if (length > text.length - textSize) {
            text = Arrays.copyOf(text, Math.max(textSize + length, text.length * 2));
        }
        System.arraycopy(utf8, start, text, textSize, length);
        textSize += length;
    }

    /** Adds a comment, a processing instruction, or any node without children as the root. */
    public void leaf(int kind, Name name, String value) {
        flushText();
        addNamed(kind, name);
        text(value);
        pendingText = textSize;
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

    public Tree finish(Tree.Origin origin, int number) {
        offsets[size] = textSize;
        return new Tree(tags, ends, parents, offsets, text, names, annotations, origin, number);
    }

    private void addNamespaces(Namespaces inScope) {
        if (inScope.size() > 0) {
            Annotations notes = annotations();
            if (notes.namespaces == null) {
                notes.namespaces = new Namespaces[tags.length];
            } else if (open >= notes.namespaces.length) {
                notes.namespaces = Arrays.copyOf(notes.namespaces, tags.length);
            }
            notes.namespaces[open] = inScope;
        }
        if (namespaceNodes) {
            leaf(Kind.NAMESPACE, Name.of("xml"), Name.XML_URI);
            for (int i = 0; i < inScope.size(); i++) {
                leaf(Kind.NAMESPACE, Name.of(inScope.prefix(i)), inScope.uri(i));
            }
        }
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
        if (!names.name(code).prefix().equals(name.prefix())) {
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
        ends[node] = size;
        parents[node] = open;
        offsets[node] = pendingText;
        return node;
    }

    private void grow() {
        int capacity = size * 2 + 8;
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
}
