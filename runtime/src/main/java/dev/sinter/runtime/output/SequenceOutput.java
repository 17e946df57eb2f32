package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Atomic;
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
            items.add(new Node(Objects.requireNonNull(open).finish(baseUri), 0));
            open = null;
        }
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
        items.add(new Node(builder.finish(Tree.Origin.NONE, forest.nextNumber()), 0));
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
}
