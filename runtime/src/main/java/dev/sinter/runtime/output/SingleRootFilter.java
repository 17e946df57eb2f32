package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;

/** Checks that a result with a document type or a standalone declaration is a well-formed document. */
final class SingleRootFilter extends Filter {
    private int depth;
    private boolean hasRoot;

    SingleRootFilter(Sink next) {
        super(next);
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        if (depth++ == 0 && hasRoot) {
            throw fault("a second element");
        }
        hasRoot = true;
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void end(Name name) {
        depth--;
        next.end(name);
    }

    @Override
    void text(String text) {
        if (depth == 0 && !XmlChars.trim(text).isEmpty()) {
            throw fault("text");
        }
        next.text(text);
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        if (depth == 0) {
            super.text(utf8, start, end);
        } else {
            next.text(utf8, start, end);
        }
    }

    private static Fault fault(String what) {
        return new Fault("SEPM0004", "a result with doctype-system or standalone cannot have " + what + " at its top");
    }
}
