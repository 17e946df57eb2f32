package dev.sinter.runtime.output;

import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects what is pushed as a sequence. Each new node is the root of a tree of its own. */
public final class SequenceOutput extends Output {
    private final Forest forest;
    private final String baseUri;
    private final ItemList items = new ItemList();

    /** The element or document that is being built. */
    private @Nullable TreeOutput open;

    private int depth;

    /** The node of which the next or the open root is a copy. */
    private @Nullable Node original;

    /** The last text node's value, held back as {@link #continueText} may add to it. */
    private @Nullable String pendingText;

    private boolean continuesText;

    public SequenceOutput(Forest forest, String baseUri) {
        this.forest = forest;
        this.baseUri = baseUri;
    }

    public Sequence finish() {
        flushText();
        return items.size() == 1 ? items.get(0) : items;
    }

    public boolean isEmpty() {
        return items.size() == 0 && open == null && pendingText == null;
    }

    private TreeOutput enter(boolean isDocument) {
        depth++;
        if (open == null) {
            flushText();
            open = new TreeOutput(forest, isDocument, false);
        }
        return open;
    }

    private void leave() {
        if (--depth == 0) {
            TreeOutput finished = Objects.requireNonNull(open);
            open = null;
            addRoot(finished.finish(baseUri));
        }
    }

    /** A copy has its original's base URI, unless its own {@code xml:base} says otherwise (XSLT 3.0, 11.9). */
    private void addRoot(Tree tree) {
        Tree root = tree;
        if (original != null && !BaseUris.hasOwn(tree, 0)) {
            root = tree.asCopyOf(original.tree(), BaseUris.of(original.tree(), original.index()));
        }
        original = null;
        items.add(new Node(root, 0));
    }

    @Override
    public boolean startCopy(Tree tree, int node, boolean withNamespaces) {
        if (open == null) {
            flushText();
            original = tree.kind(node) == Kind.TEXT ? null : new Node(tree, node);
        }
        return super.startCopy(tree, node, withNamespaces);
    }

    @Override
    public void withholdNamespaces() {
        Objects.requireNonNull(open).withholdNamespaces();
    }

    private void flushText() {
        String text = pendingText;
        if (text != null) {
            pendingText = null;
            addLeaf(Kind.TEXT, Name.NONE, text);
        }
    }

    private void addLeaf(int kind, Name name, String value) {
        flushText();
        TreeBuilder builder = forest.temporaryBuilder();
        builder.leaf(kind, name, value);
        addRoot(builder.finish(new Tree.Origin(baseUri, ""), forest.nextNumber()));
    }

    @Override
    public void startDocument() {
        enter(true).startDocument();
    }

    @Override
    public void endDocument() {
        Objects.requireNonNull(open).endDocument();
        leave();
    }

    @Override
    public void startElement(Name name, Namespaces namespaces) {
        enter(false).startElement(name, namespaces);
    }

    @Override
    void undeclareDefaultNamespace() {
        Objects.requireNonNull(open).undeclareDefaultNamespace();
    }

    @Override
    public void endElement() {
        Objects.requireNonNull(open).endElement();
        leave();
    }

    @Override
    public void attribute(Name name, String value) {
        if (open != null) {
            open.attribute(name, value);
        } else {
            addLeaf(Kind.ATTRIBUTE, name, value);
        }
    }

    @Override
    public void namespace(String prefix, String uri) {
        if (open != null) {
            open.namespace(prefix, uri);
        } else {
            addLeaf(Kind.NAMESPACE, Name.of(prefix), uri);
        }
    }

    @Override
    public void text(String text) {
        if (open != null) {
            open.text(text);
        } else if (continuesText) {
            pendingText += text;
        } else {
            flushText();
            pendingText = text;
        }
        continuesText = false;
    }

    @Override
    public void continueText() {
        continuesText = true;
    }

    @Override
    public void comment(String text) {
        if (open != null) {
            open.comment(text);
        } else {
            addLeaf(Kind.COMMENT, Name.NONE, text);
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (open != null) {
            open.processingInstruction(target, data);
        } else {
            addLeaf(Kind.PROCESSING_INSTRUCTION, Name.of(target), data);
        }
    }

    @Override
    public void atomic(Atomic value) {
        if (open != null) {
            open.atomic(value);
        } else {
            flushText();
            items.add(value);
        }
    }

    @Override
    public void node(Tree tree, int node) {
        if (open != null) {
            open.node(tree, node);
        } else {
            flushText();
            items.add(new Node(tree, node));
        }
    }

    @Override
    public void function(FunctionItem function) {
        if (open != null) {
            open.function(function);
        } else {
            flushText();
            items.add(function);
        }
    }
}
