package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Cursor;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Takes the items that a sequence constructor makes, as events. Generated code writes to nothing else. */
public abstract class Output {
    public abstract void startDocument();

    public abstract void endDocument();

    /** Starts an element that has these namespaces, and also whatever its name needs and its parent has. */
    public abstract void startElement(Name name, Namespaces namespaces);

    /** Starts a literal result element, with its leading literal attributes. */
    public void startElement(StartTag tag) {
        startElement(tag.name(), tag.namespaces());
        for (int i = 0; i < tag.attributeCount(); i++) {
            attribute(tag.attributeName(i), tag.attributeValue(i));
        }
    }

    public abstract void endElement();

    public abstract void attribute(Name name, String value);

    /** An attribute whose value is the string value of a node. */
    public void attribute(Name name, Tree tree, int node) {
        attribute(name, tree.string(node));
    }

    public abstract void namespace(String prefix, String uri);

    public abstract void text(String text);

    public void text(LiteralText text) {
        text(text.string());
    }

    /** A text node whose value is the string value of a node. */
    public void text(Tree tree, int node) {
        text(tree.string(node));
    }

    /** Says that the next text continues the text node before it, so that no string need be made of the parts. */
    public void continueText() {}

    /** Text with {@code disable-output-escaping}, which only a serializer obeys. */
    public void unescapedText(String text) {
        text(text);
    }

    public abstract void comment(String text);

    public abstract void processingInstruction(String target, String data);

    public abstract void atomic(Atomic value);

    /** A map, an array or another function. Only a sequence keeps one; anything else takes an array's members. */
    public abstract void function(FunctionItem function);

    /** Any item but a node. */
    public final void value(Item item) {
        if (item instanceof Atomic value) {
            atomic(value);
        } else {
            function((FunctionItem) item);
        }
    }

    public final void item(Item item) {
        if (item instanceof Node node) {
            node(node.tree(), node.index());
        } else {
            value(item);
        }
    }

    /** A node that exists already. A sequence keeps its identity, and anything else copies it. */
    public void node(Tree tree, int node) {
        copy(tree, node, true);
    }

    public final void items(Sequence items) {
        for (int i = 0, size = items.size(); i < size; i++) {
            if (Nodes.isNodeAt(items, i)) {
                node(Nodes.treeAt(items, i), Nodes.indexAt(items, i));
            } else {
                value(items.get(i));
            }
        }
    }

    /**
     * Starts a shallow copy.
     *
     * @return whether the node takes content; only then must {@link #endCopy} follow
     */
    public boolean startCopy(Tree tree, int node, boolean withNamespaces) {
        int kind = tree.kind(node);
        if (kind == Kind.ELEMENT) {
            startElement(tree.name(node), withNamespaces ? tree.namespaces(node) : Namespaces.NONE);
            return true;
        }
        if (kind == Kind.TEXT) {
            text(tree, node);
        } else {
            startOtherCopy(tree, node, kind);
        }
        return kind == Kind.DOCUMENT;
    }

    private void startOtherCopy(Tree tree, int node, int kind) {
        switch (kind) {
            case Kind.DOCUMENT -> startDocument();
            case Kind.ATTRIBUTE -> attribute(tree.name(node), tree, node);
            case Kind.COMMENT -> comment(tree.string(node));
            case Kind.NAMESPACE -> namespace(tree.name(node).local(), tree.string(node));
            default -> processingInstruction(tree.name(node).local(), tree.string(node));
        }
    }

    public final void endCopy(Tree tree, int node) {
        if (tree.kind(node) == Kind.ELEMENT) {
            endElement();
        } else {
            endDocument();
        }
    }

    /** Says that the children of the element just started do not inherit its namespaces. */
    public void withholdNamespaces() {}

    /** Says that the element just started does not inherit a default namespace, as its original did not. */
    void undeclareDefaultNamespace() {}

    /** A deep copy. It is a loop, so no depth of tree can overflow the stack. */
    public void copy(Tree tree, int root, boolean withNamespaces) {
        if (!startCopy(tree, root, withNamespaces)) {
            return;
        }
        int open = root;
        for (int node = root + 1, end = tree.end(root); node < end; node++) {
            for (int parent = tree.parent(node); open != parent; open = tree.parent(open)) {
                endElement();
            }
            if (tree.kind(node) != Kind.NAMESPACE && startInnerCopy(tree, node, withNamespaces)) {
                open = node;
            }
        }
        for (; open != root; open = tree.parent(open)) {
            endElement();
        }
        endCopy(tree, root);
    }

    /** A deep copy of a node that may not be whole, made as its windows are read. */
    public final void copyStreamed(Tree tree, int root, boolean withNamespaces) {
        if (tree.isWhole(root)) {
            copy(tree, root, withNamespaces);
            return;
        }
        Deque<Cursor> open = new ArrayDeque<>(List.of(new Cursor(tree, root, Axis.CONTENT)));
        startCopy(tree, root, withNamespaces);
        while (true) {
            Cursor content = open.getFirst();
            if (!content.advance()) {
                open.pop();
                if (open.isEmpty()) {
                    break;
                }
                endElement();
            } else if (content.tree().kind(content.node()) != Kind.NAMESPACE
                    && startInnerCopy(content.tree(), content.node(), withNamespaces)) {
                open.push(new Cursor(content.tree(), content.node(), Axis.CONTENT));
            }
        }
        endCopy(tree, root);
    }

    /** Starts the copy of a node whose parent is being copied too. */
    private boolean startInnerCopy(Tree tree, int node, boolean withNamespaces) {
        boolean takesContent = startCopy(tree, node, withNamespaces);
        if (takesContent
                && withNamespaces
                && !tree.namespaces(node).hasDefault()
                && tree.namespaces(tree.parent(node)).hasDefault()) {
            undeclareDefaultNamespace();
        }
        return takesContent;
    }
}
