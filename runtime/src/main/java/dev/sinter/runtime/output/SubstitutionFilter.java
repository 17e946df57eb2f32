package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies {@link Substitutions} to whole text nodes. Attributes get theirs where they are written. */
final class SubstitutionFilter extends TextFilter {
    private final Substitutions substitutions;
    private final @Nullable CdataFilter cdata;

    /** In a CDATA section, no character is mapped. */
    private SubstitutionFilter(Sink next, Substitutions substitutions) {
        super(next);
        this.substitutions = substitutions;
        this.cdata = next instanceof CdataFilter filter ? filter : null;
    }

    /** Its result type spares the verifier loading this class for a result that has no use for it. */
    static Sink before(Sink next, Substitutions substitutions) {
        return new SubstitutionFilter(next, substitutions);
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        flush();
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void end(Name name) {
        flush();
        next.end(name);
    }

    @Override
    void text(String text) {
        pending.append(text);
    }

    @Override
    void doctype(String declaration) {
        flush();
        next.doctype(declaration);
    }

    @Override
    void finish() {
        flush();
        next.finish();
    }

    @Override
    void flush() {
        if (pending.isEmpty()) {
            return;
        }
        String text = pending.toString();
        pending.setLength(0);
        List<String> parts = cdata != null && cdata.isInSection()
                ? List.of(substitutions.normalized(text))
                : substitutions.split(text);
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            if (part.isEmpty()) {
                continue;
            }
            if (i % 2 == 0) {
                next.text(part);
            } else {
                next.unescaped(part);
            }
        }
    }
}
