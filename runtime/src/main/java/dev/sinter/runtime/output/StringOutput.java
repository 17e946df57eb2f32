package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import org.jspecify.annotations.Nullable;

/**
 * Makes one string of what is pushed, and no nodes: the simple content of an attribute, comment or the like (XSLT 3.0,
 * 5.7.2), or the string value that a temporary tree would have.
 */
public final class StringOutput extends Output {
    /** Null for the string value of a tree. */
    private final @Nullable String separator;

    /** Most such strings come in one part, which then needs no buffer. */
    private String first = "";

    private @Nullable StringBuilder joined;
    private int depth;
    private boolean afterItem;
    private boolean afterText;
    private boolean afterAtomic;

    public StringOutput(@Nullable String separator) {
        this.separator = separator;
    }

    public String finish() {
        return joined == null ? first : joined.toString();
    }

    private void append(String part) {
        if (joined != null) {
            joined.append(part);
        } else if (first.isEmpty()) {
            first = part;
        } else if (!part.isEmpty()) {
            joined = new StringBuilder(first.length() + part.length() + 32)
                    .append(first)
                    .append(part);
        }
    }

    /** Notes that an item starts, and says whether it is one of those that are joined. */
    private boolean startItem() {
        afterAtomic = false;
        if (depth > 0 || separator == null) {
            return false;
        }
        if (afterItem) {
            append(separator);
        }
        afterItem = true;
        afterText = false;
        return true;
    }

    private void leaf(String value) {
        if (startItem()) {
            append(value);
        }
    }

    @Override
    public void startDocument() {
        startItem();
        depth++;
    }

    @Override
    public void endDocument() {
        afterAtomic = false;
        afterText = false;
        depth--;
    }

    @Override
    public void startElement(Name name, Namespaces namespaces) {
        startDocument();
    }

    @Override
    public void endElement() {
        endDocument();
    }

    @Override
    public void attribute(Name name, String value) {
        leaf(value);
    }

    @Override
    public void namespace(String prefix, String uri) {
        leaf(uri);
    }

    @Override
    public void text(String text) {
        afterAtomic = false;
        if (!text.isEmpty()) {
            if (!afterText) {
                startItem();
                afterText = true;
            }
            append(text);
        }
    }

    @Override
    public void comment(String text) {
        leaf(text);
    }

    @Override
    public void processingInstruction(String target, String data) {
        leaf(data);
    }

    @Override
    public void atomic(Atomic value) {
        boolean spaced = afterAtomic;
        if (!startItem() && spaced) {
            append(" ");
        }
        append(value.string());
        afterAtomic = true;
    }

    @Override
    public void copy(Tree tree, int root, boolean withNamespaces) {
        int kind = tree.kind(root);
        if (kind == Kind.TEXT) {
            text(tree, root);
        } else if (startItem() || kind <= Kind.ELEMENT) {
            append(tree.string(root));
        }
    }

    @Override
    public void function(FunctionItem function) {
        if (!function.isArray() && (separator == null || depth > 0)) {
            throw new Fault("XTDE0450", function.typeName() + " cannot be the content of a node");
        }
        items(separator == null || depth > 0 ? Atomization.flatten(function) : Atomization.of(function));
    }
}
