package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Takes what {@link ContentOutput} has made well-formed: complete start tags, and text in parts, none of them empty.
 */
abstract class Sink {
    /**
     * A start tag.
     *
     * @param inScope all the element's namespaces; the same object as {@code outer} if they are its parent's
     */
    abstract void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes);

    /** A literal start tag that declares no namespace, with the attributes that follow its literal ones. */
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        more.prepend(tag);
        start(tag.name(), inScope, inScope, more);
    }

    abstract void end(Name name);

    abstract void text(String text);

    void text(byte[] utf8, int start, int end) {
        text(new String(utf8, start, end - start, StandardCharsets.UTF_8));
    }

    void text(LiteralText text) {
        text(text.utf8(), 0, text.utf8().length);
    }

    void unescaped(String text) {
        text(text);
    }

    /** Text that came as a CDATA section. */
    void cdata(String text) {
        text(text);
    }

    abstract void comment(String text);

    abstract void instruction(String target, String data);

    /** Comes just before the first element. */
    void doctype(String declaration) {}

    /** The document type of a source that is being copied. */
    void documentType(String name, @Nullable String publicId, @Nullable String systemId) {}

    /** Ends the document. */
    abstract void finish();

    /**
     * The descendants of the element that was just started, none of which needs a namespace declaration.
     *
     * @param attributes empty, and for this method's use
     */
    void descendants(Tree tree, int element, Namespaces inScope, Attributes attributes) {
        int open = element;
        for (int node = tree.firstChild(element), end = tree.end(element); node < end; ) {
            switch (tree.kind(node)) {
                case Kind.ELEMENT -> {
                    attributes.copyFrom(tree, node);
                    start(tree.name(node), inScope, inScope, attributes);
                    attributes.clear();
                    open = node;
                }
                case Kind.TEXT -> text(tree.text(), tree.valueStart(node), tree.valueEnd(node));
                default -> leaf(tree, node);
            }
            node = tree.firstChild(node);
            for (; open != element && tree.end(open) == node; open = tree.parent(open)) {
                end(tree.name(open));
            }
        }
    }

    /** A comment or a processing instruction of a tree. */
    final void leaf(Tree tree, int node) {
        if (tree.kind(node) == Kind.COMMENT) {
            comment(tree.string(node));
        } else {
            instruction(tree.name(node).local(), tree.string(node));
        }
    }
}
