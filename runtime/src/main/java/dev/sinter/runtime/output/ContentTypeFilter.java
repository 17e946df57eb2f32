package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** Starts the {@code head} of HTML with a {@code meta} element that names the encoding, and drops any other such. */
final class ContentTypeFilter extends Filter {
    private static final Name HTTP_EQUIV = Name.of("http-equiv");
    private static final Name CONTENT = Name.of("content");
    private static final int NOWHERE = Integer.MAX_VALUE;

    private final OutputFormat format;
    private final Html html;
    private int depth;
    private int headDepth = -1;
    private int droppedFrom = NOWHERE;

    ContentTypeFilter(Sink next, OutputFormat format, Html html) {
        super(next);
        this.format = format;
        this.html = html;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        if (depth++ == headDepth && html.has(name, HtmlElements.META) && isContentType(attributes)) {
            droppedFrom = depth;
        }
        if (depth >= droppedFrom) {
            return;
        }
        next.start(name, inScope, outer, attributes);
        if (html.has(name, HtmlElements.HEAD)) {
            headDepth = depth;
            Name meta = new Name(name.prefix(), name.uri(), name.local().equals("HEAD") ? "META" : "meta");
            attributes.clear();
            attributes.slotFor(HTTP_EQUIV).string = "Content-Type";
            attributes.slotFor(CONTENT).string = format.contentType;
            next.start(meta, inScope, inScope, attributes);
            next.end(meta);
        }
    }

    @Override
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        if (headDepth >= 0 || html.has(tag.name(), HtmlElements.HEAD)) {
            super.start(tag, inScope, more);
        } else {
            depth++;
            next.start(tag, inScope, more);
        }
    }

    private static boolean isContentType(Attributes attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            Attributes.Attribute attribute = attributes.get(i);
            if (attribute.name.lexical().equalsIgnoreCase("http-equiv")) {
                return attribute.value().strip().equalsIgnoreCase("Content-Type");
            }
        }
        return false;
    }

    @Override
    void end(Name name) {
        if (depth < droppedFrom) {
            next.end(name);
        } else if (depth == droppedFrom) {
            droppedFrom = NOWHERE;
        }
        if (depth-- == headDepth) {
            headDepth = -1;
        }
    }

    @Override
    void text(String text) {
        if (depth < droppedFrom) {
            next.text(text);
        }
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        if (depth < droppedFrom) {
            next.text(utf8, start, end);
        }
    }

    @Override
    void text(LiteralText text) {
        if (depth < droppedFrom) {
            next.text(text);
        }
    }
}
