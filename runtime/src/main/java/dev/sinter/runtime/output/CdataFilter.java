package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Writes the text of the elements in {@code cdata-section-elements} as CDATA sections (Serialization 3.1, 5.1.5). */
final class CdataFilter extends TextFilter {
    private final CdataSections sections;
    private final OutputFormat format;

    /** Not null for the html method, whose own elements have no CDATA sections. */
    private final @Nullable Html html;

    /** For each depth, whether the open element is listed. */
    private final BitSet listed = new BitSet();

    private int depth;

    CdataFilter(Sink next, Utf8Writer writer, OutputFormat format, @Nullable Html html) {
        super(next);
        this.sections = new CdataSections(next, writer, format.isXml11);
        this.format = format;
        this.html = html;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        flush();
        listed.set(++depth, format.cdataElements.contains(name) && (html == null || !html.includes(name)));
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void end(Name name) {
        flush();
        depth--;
        next.end(name);
    }

    @Override
    void text(String text) {
        if (listed.get(depth)) {
            pending.append(text);
        } else {
            next.text(text);
        }
    }

    boolean isInSection() {
        return listed.get(depth);
    }

    @Override
    void cdata(String text) {
        if (listed.get(depth)) {
            pending.append(text);
        } else {
            next.cdata(text);
        }
    }

    @Override
    void flush() {
        if (!pending.isEmpty()) {
            sections.write(pending.toString());
            pending.setLength(0);
        }
    }
}
