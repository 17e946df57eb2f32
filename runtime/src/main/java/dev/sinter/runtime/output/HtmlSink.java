package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The html and xhtml output methods (Serialization 3.1, 7 and 6). */
final class HtmlSink extends MarkupSink {
    private static final Chunk EMPTY_END = Chunk.of("/>");
    private static final Chunk SPACED_EMPTY_END = Chunk.of(" />");
    private static final Chunk VOID_END = Chunk.of(">");

    private final OutputFormat format;
    private final Html html;
    private final boolean isXhtml;

    /** How many {@code script} and {@code style} elements are open. Nothing in one is escaped. */
    private int rawDepth;

    /** Null outside the elements that need it, which few results have. */
    private @Nullable PrefixNormalizer prefixes;

    HtmlSink(Utf8Writer writer, OutputFormat format, Method method, Html html) {
        super(writer, format, method);
        this.format = format;
        this.html = html;
        this.isXhtml = method == Method.XHTML;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        if (prefixes == null && inScope != outer && html.isHtml5) {
            prefixes = PrefixNormalizer.of(inScope, outer);
        }
        if (prefixes != null) {
            Namespaces around = prefixes.current();
            writer.beginStartTag(PrefixNormalizer.rename(name));
            declare(prefixes.enter(name, inScope, attributes), around);
        } else {
            writer.beginStartTag(name);
            if (inScope != outer) {
                declare(inScope, outer);
            }
        }
        endStartTag(name, attributes);
    }

    @Override
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        Chunk markup = tag.htmlMarkup();
        if (markup == null || prefixes != null) {
            super.start(tag, inScope, more);
        } else {
            writer.write(markup);
            endStartTag(tag.name(), more);
        }
    }

    private void endStartTag(Name name, Attributes attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            attribute(name, attributes.get(i));
        }
        writer.endStartTag();
        if (isRaw(html.traits(name))) {
            rawDepth++;
        }
    }

    private void attribute(Name element, Attributes.Attribute attribute) {
        Name name = attribute.name;
        boolean isHtml = !name.hasUri() && html.includes(element);
        if (isHtml
                && !isXhtml
                && attribute.length() == name.local().length()
                && Html.isMinimized(name, attribute.value())) {
            writer.write(' ');
            writer.write(name.chunk());
        } else if (rawDepth > 0) {
            escaper.writeVerbatim(
                    " " + name.lexical() + "=\"" + attribute.value().replace("\"", "&quot;") + "\"");
        } else if (isHtml
                && format.escapesUris
                && (format.substitutions != null || !attribute.isPrintableAscii())
                && Html.isUri(element, name)) {
            attribute.string = Html.escapeUri(attribute.value());
            unmappedAttribute(attribute);
        } else {
            attribute(attribute);
        }
    }

    @Override
    void end(Name name) {
        if (prefixes == null) {
            endTag(name);
        } else {
            prefixes = prefixes.leave() ? prefixes : null;
            endTag(PrefixNormalizer.rename(name));
        }
    }

    private void endTag(Name name) {
        int traits = html.traits(name);
        if (isRaw(traits)) {
            rawDepth--;
        }
        boolean isVoid = (traits & html.voidTrait) != 0;
        if (isVoid && !isXhtml && format.recovers) {
            return;
        }
        if ((isVoid || !html.includes(name)) && writer.reopenStartTag()) {
            writer.write(!isVoid ? EMPTY_END : isXhtml ? SPACED_EMPTY_END : VOID_END);
        } else {
            writer.endTag(name);
        }
    }

    private boolean isRaw(int traits) {
        return (traits & HtmlElements.RAW) != 0 && !isXhtml;
    }

    @Override
    void text(String text) {
        if (rawDepth > 0) {
            unescaped(text);
        } else {
            super.text(text);
        }
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        if (rawDepth > 0) {
            unescaped(new String(utf8, start, end - start, StandardCharsets.UTF_8));
        } else {
            super.text(utf8, start, end);
        }
    }

    @Override
    void instruction(String target, String data) {
        if (isXhtml) {
            super.instruction(target, data);
        } else if (data.contains(">") && !format.recovers) {
            throw new Fault("SERE0015", "a processing instruction in HTML cannot contain '>'");
        } else {
            escaper.writeVerbatim("<?" + target + (data.isEmpty() ? "" : " ") + data + ">");
        }
    }
}
