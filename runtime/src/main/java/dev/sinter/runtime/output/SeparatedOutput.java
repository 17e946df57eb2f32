package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** Puts the {@code item-separator} between the items of a final result (Serialization 3.1, 2). */
public final class SeparatedOutput extends Output {
    private final Output next;
    private final String separator;
    private int depth;
    private boolean owesSeparator;

    private SeparatedOutput(Output next, String separator) {
        this.next = next;
        this.separator = separator;
    }

    /** The separator is the value of the output property. */
    public static Output before(Output next, String separator) {
        return separator.equals("#absent") ? next : new SeparatedOutput(next, separator);
    }

    private Output startItem() {
        if (depth == 0) {
            if (owesSeparator) {
                next.text(separator);
            }
            owesSeparator = true;
        }
        return next;
    }

    @Override
    public void startDocument() {
        startItem().startDocument();
        depth++;
    }

    @Override
    public void endDocument() {
        depth--;
        next.endDocument();
    }

    @Override
    public void startElement(Name name, Namespaces namespaces) {
        startItem().startElement(name, namespaces);
        depth++;
    }

    @Override
    public void endElement() {
        depth--;
        next.endElement();
    }

    @Override
    public void withholdNamespaces() {
        next.withholdNamespaces();
    }

    @Override
    public void attribute(Name name, String value) {
        startItem().attribute(name, value);
    }

    @Override
    public void namespace(String prefix, String uri) {
        startItem().namespace(prefix, uri);
    }

    @Override
    public void text(String text) {
        startItem().text(text);
    }

    @Override
    public void continueText() {
        owesSeparator &= depth > 0;
    }

    @Override
    public void unescapedText(String text) {
        startItem().unescapedText(text);
    }

    @Override
    public void comment(String text) {
        startItem().comment(text);
    }

    @Override
    public void processingInstruction(String target, String data) {
        startItem().processingInstruction(target, data);
    }

    @Override
    public void atomic(Atomic value) {
        if (depth == 0) {
            text(value.string());
        } else {
            next.atomic(value);
        }
    }

    @Override
    public void copy(Tree tree, int root, boolean withNamespaces) {
        startItem().copy(tree, root, withNamespaces);
    }

    @Override
    public void function(FunctionItem function) {
        if (function.isArray()) {
            items(Atomization.flatten(function));
        } else {
            next.function(function);
        }
    }
}
