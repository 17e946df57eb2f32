package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the xml, xhtml and html methods write alike. */
abstract class MarkupSink extends Sink {
    final Utf8Writer writer;
    final Escaper escaper;
    private final boolean undeclaresPrefixes;
    private final @Nullable Substitutions substitutions;

    MarkupSink(Utf8Writer writer, OutputFormat format, Method method) {
        this.writer = writer;
        this.escaper = new Escaper(writer, format, method);
        this.undeclaresPrefixes = format.undeclaresPrefixes && format.isXml11 && method != Method.HTML;
        this.substitutions = format.substitutions;
    }

    final void declare(Namespaces inScope, Namespaces outer) {
        for (String prefix : inScope.prefixesChangedFrom(outer)) {
            writer.write(prefix.isEmpty() ? " xmlns=\"" : " xmlns:" + prefix + "=\"");
            escaper.write(Objects.requireNonNull(inScope.uriOf(prefix)), true);
            writer.write('"');
        }
        for (int i = 0; undeclaresPrefixes && i < outer.size(); i++) {
            if (inScope.uriOf(outer.prefix(i)) == null) {
                writer.write(" xmlns:" + outer.prefix(i) + "=\"\"");
            }
        }
    }

    final void attribute(Attributes.Attribute attribute) {
        if (substitutions == null) {
            unmappedAttribute(attribute);
        } else {
            mappedAttribute(attribute.name, substitutions.split(attribute.value()));
        }
    }

    /** The value goes in apostrophes if a character map puts a quotation mark in it. */
    private void mappedAttribute(Name name, List<String> parts) {
        boolean hasQuote = false;
        for (int i = 1; i < parts.size(); i += 2) {
            hasQuote |= parts.get(i).contains("\"");
        }
        String quote = hasQuote ? "'" : "\"";
        writer.write(" " + name.lexical() + "=" + quote);
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            if (i % 2 == 1) {
                escaper.writeVerbatim(part);
                continue;
            }
            int start = 0;
            for (int at = part.indexOf('\''); hasQuote && at >= 0; at = part.indexOf('\'', start)) {
                escaper.write(part.substring(start, at), true);
                writer.write("&#39;");
                start = at + 1;
            }
            escaper.write(part.substring(start), true);
        }
        writer.write(quote);
    }

    final void unmappedAttribute(Attributes.Attribute attribute) {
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
