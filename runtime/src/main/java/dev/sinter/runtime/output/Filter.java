package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** A step of serialization that passes on all that it does not override. */
abstract class Filter extends Sink {
    final Sink next;

    Filter(Sink next) {
        this.next = next;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void end(Name name) {
        next.end(name);
    }

    @Override
    void text(String text) {
        next.text(text);
    }

    @Override
    void unescaped(String text) {
        next.unescaped(text);
    }

    @Override
    void comment(String text) {
        next.comment(text);
    }

    @Override
    void instruction(String target, String data) {
        next.instruction(target, data);
    }

    @Override
    void doctype(String declaration) {
        next.doctype(declaration);
    }

    @Override
    void finish() {
        next.finish();
    }
}
