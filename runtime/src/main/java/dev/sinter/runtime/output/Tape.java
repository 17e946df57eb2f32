package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps what is pushed, to push it on later. Unlike a sequence, it keeps {@code disable-output-escaping}. A sequence is
 * made too, so that mistakes in the content show at once.
 */
public final class Tape extends Output {
    private final List<Consumer<Output>> events = new ArrayList<>();
    private final Output trial;

    public Tape(Forest forest) {
        this.trial = new SequenceOutput(forest, "");
    }

    public void playTo(Output out) {
        events.forEach(event -> event.accept(out));
    }

    private void keep(Consumer<Output> event) {
        event.accept(trial);
        events.add(event);
    }

    @Override
    public void startDocument() {
        keep(Output::startDocument);
    }

    @Override
    public void endDocument() {
        keep(Output::endDocument);
    }

    @Override
    public void startElement(Name name, Namespaces namespaces) {
        keep(out -> out.startElement(name, namespaces));
    }

    @Override
    public void endElement() {
        keep(Output::endElement);
    }

    @Override
    public void attribute(Name name, String value) {
        keep(out -> out.attribute(name, value));
    }

    @Override
    public void namespace(String prefix, String uri) {
        keep(out -> out.namespace(prefix, uri));
    }

    @Override
    public void text(String text) {
        keep(out -> out.text(text));
    }

    @Override
    public void continueText() {
        keep(Output::continueText);
    }

    @Override
    public void unescapedText(String text) {
        keep(out -> out.unescapedText(text));
    }

    @Override
    public void comment(String text) {
        keep(out -> out.comment(text));
    }

    @Override
    public void processingInstruction(String target, String data) {
        keep(out -> out.processingInstruction(target, data));
    }

    @Override
    public void atomic(Atomic value) {
        keep(out -> out.atomic(value));
    }

    @Override
    public void function(FunctionItem function) {
        keep(out -> out.function(function));
    }

    @Override
    public void node(Tree tree, int node) {
        keep(out -> out.node(tree, node));
    }

    @Override
    public void copy(Tree tree, int root, boolean withNamespaces) {
        keep(out -> out.copy(tree, root, withNamespaces));
    }

    @Override
    public void withholdNamespaces() {
        keep(Output::withholdNamespaces);
    }
}
