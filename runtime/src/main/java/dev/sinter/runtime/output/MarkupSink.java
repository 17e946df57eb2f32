package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Namespaces;
import java.util.Objects;

/** What the xml, xhtml and html methods write alike. */
abstract class MarkupSink extends Sink {
    final Utf8Writer writer;
    final Escaper escaper;

    MarkupSink(Utf8Writer writer, OutputFormat format, Method method) {
        this.writer = writer;
        this.escaper = new Escaper(writer, format, method);
    }

    final void declare(Namespaces inScope, Namespaces outer) {
        for (String prefix : inScope.prefixesChangedFrom(outer)) {
            writer.write(prefix.isEmpty() ? " xmlns=\"" : " xmlns:" + prefix + "=\"");
            escaper.write(Objects.requireNonNull(inScope.uriOf(prefix)), true);
            writer.write('"');
        }
    }

    final void attribute(Attributes.Attribute attribute) {
        writer.beginAttribute(attribute.name);
        if (attribute.string != null) {
            escaper.write(attribute.string, true);
        } else {
            escaper.write(attribute.utf8, attribute.start, attribute.end, true);
        }
        writer.write('"');
    }

    @Override
    void text(String text) {
        escaper.write(text, false);
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        escaper.write(utf8, start, end, false);
    }

    @Override
    final void text(LiteralText text) {
        if (text.isPlain()) {
            writer.write(text.chunk());
        } else {
            text(text.utf8(), 0, text.utf8().length);
        }
    }

    @Override
    final void unescaped(String text) {
        escaper.writeVerbatim(text);
    }

    @Override
    final void comment(String text) {
        escaper.writeVerbatim("<!--" + text + "-->");
    }

    @Override
    void instruction(String target, String data) {
        escaper.writeVerbatim("<?" + target + (data.isEmpty() ? "" : " ") + data + "?>");
    }

    @Override
    final void doctype(String declaration) {
        writer.write(declaration);
    }

    @Override
    final void finish() {
        writer.finish();
    }
}
