package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Writes the text of the elements in {@code cdata-section-elements} as CDATA sections (Serialization 3.1, 5.1.5). */
final class CdataFilter extends TextFilter {
    private final Utf8Writer writer;
    private final OutputFormat format;

    /** Not null for the html method, whose own elements have no CDATA sections. */
    private final @Nullable Html html;

    /** For each depth, whether the open element is listed. */
    private final BitSet listed = new BitSet();

    private int depth;

    CdataFilter(Sink next, Utf8Writer writer, OutputFormat format, @Nullable Html html) {
        super(next);
        this.writer = writer;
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
    void flush() {
        int start = 0;
        for (int at = 0; at < pending.length(); ) {
            int character = pending.codePointAt(at);
            int end = at + Character.charCount(character);
            if (needsReference(character)) {
                section(start, at);
                next.text(pending.substring(at, end));
                start = end;
            }
            at = end;
        }
        section(start, pending.length());
        pending.setLength(0);
    }

    private boolean needsReference(int character) {
        boolean isLineEndIn11 = format.isXml11 && character == 0x2028;
        return (Character.isISOControl(character) && character != '\n' && character != '\t')
                || isLineEndIn11
                || !writer.canEncode(character);
    }

    private void section(int start, int end) {
        if (start < end) {
            next.unescaped("<![CDATA[" + pending.substring(start, end).replace("]]>", "]]]]><![CDATA[>") + "]]>");
        }
    }
}
