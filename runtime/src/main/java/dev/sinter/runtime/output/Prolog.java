package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The start of a serialized result. The first element may decide the method, and names the document type, so all before
 * it is held back. Then this puts the steps of serialization together, and steps out of their way.
 */
final class Prolog extends Sink {
    /** Whitespace, a comment or a processing instruction. */
    private record Held(int kind, String target, String value) {}

    private final Utf8Writer writer;
    private final List<Held> held = new ArrayList<>();
    private OutputFormat format;
    private @Nullable ContentOutput owner;

    /** The steps, once the method is known. */
    private @Nullable Sink steps;

    private Method method = Method.XML;

    Prolog(Utf8Writer writer, OutputFormat format) {
        this.writer = writer;
        this.format = format;
    }

    void open(ContentOutput output) {
        owner = output;
        if (format.method == Method.TEXT) {
            output.sink = substituting(new TextSink(writer));
        }
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        Sink next = steps(Method.of(name, format.detectsXhtml));
        String doctype = doctypeFor(name);
        if (doctype != null) {
            next.doctype(doctype);
        }
        Objects.requireNonNull(owner).sink = next;
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void end(Name name) {
        throw new IllegalStateException("no element is open");
    }

    @Override
    void text(String text) {
        if (steps == null && XmlChars.trim(text).isEmpty()) {
            held.add(new Held(Kind.TEXT, "", text));
        } else {
            stepsForText().text(text);
        }
    }

    @Override
    void unescaped(String text) {
        if (XmlChars.trim(text).isEmpty()) {
            text(text);
        } else {
            stepsForText().unescaped(text);
        }
    }

    /** After text, an element matters only if it must be given a document type. */
    private Sink stepsForText() {
        Sink next = steps(Method.XML);
        if (format.doctypeSystem == null && format.doctypePublic == null) {
            Objects.requireNonNull(owner).sink = next;
        }
        return next;
    }

    @Override
    void comment(String text) {
        if (steps == null) {
            held.add(new Held(Kind.COMMENT, "", text));
        } else {
            steps.comment(text);
        }
    }

    @Override
    void instruction(String target, String data) {
        if (steps == null) {
            held.add(new Held(Kind.PROCESSING_INSTRUCTION, target, data));
        } else {
            steps.instruction(target, data);
        }
    }

    void preferXml11() {
        format = format.withDefault("version", "1.1");
    }

    /** Output properties come first. */
    @Override
    void documentType(String name, @Nullable String publicId, @Nullable String systemId) {
        if (format.doctypeSystem == null && format.doctypePublic == null) {
            format = format.with("doctype-public", Objects.requireNonNullElse(publicId, ""))
                    .with("doctype-system", Objects.requireNonNullElse(systemId, ""));
        }
    }

    @Override
    void finish() {
        steps(Method.XML).finish();
    }

    private Sink steps(Method byDefault) {
        if (steps != null) {
            return steps;
        }
        method = format.method != null ? format.method : byDefault;
        Sink first = assemble();
        steps = first;
        for (int i = 0; i < held.size(); i++) {
            Held node = held.get(i);
            switch (node.kind) {
                case Kind.TEXT -> first.text(node.value);
                case Kind.COMMENT -> first.comment(node.value);
                default -> first.instruction(node.target, node.value);
            }
        }
        return first;
    }

    private Sink assemble() {
        Html html = method == Method.XML ? null : new Html(method, format.isHtml5(method));
        Sink sink = html == null ? new XmlSink(writer, format) : new HtmlSink(writer, format, method, html);
        boolean isXml = method != Method.HTML;
        if (isXml) {
            format.checkForXml();
            writer.write(format.xmlDeclaration);
        }
        if (format.indents(method)) {
            sink = new Indenter(sink, writer, format, html, isXml && format.xmlDeclaration.length > 0);
        }
        if (html != null && format.includesContentType) {
            sink = new ContentTypeFilter(sink, format, html);
        }
        if (!format.cdataElements.isEmpty()) {
            sink = new CdataFilter(sink, writer, format, isXml ? null : html);
        }
        sink = substituting(sink);
        if (isXml && !format.recovers && (format.doctypeSystem != null || format.isStandaloneDeclared)) {
            sink = new SingleRootFilter(sink);
        }
        return sink;
    }

    private Sink substituting(Sink sink) {
        return format.substitutions == null ? sink : SubstitutionFilter.before(sink, format.substitutions);
    }

    private @Nullable String doctypeFor(Name root) {
        String system = format.doctypeSystem;
        String publicId = format.doctypePublic;
        if (system == null && (publicId == null || method != Method.HTML)) {
            boolean isHtml5 = method != Method.XML && format.isHtml5(method) && new Html(method, true).is(root, "html");
            return isHtml5 ? "<!DOCTYPE " + root.local() + ">" : null;
        }
        Name written = method == Method.XHTML && format.isHtml5(method) ? PrefixNormalizer.rename(root) : root;
        return "<!DOCTYPE " + (method == Method.HTML ? "html" : written.lexical())
                + (publicId == null ? " SYSTEM" : " PUBLIC" + quoted(publicId))
                + (system == null ? "" : quoted(system)) + ">";
    }

    private static String quoted(String literal) {
        return literal.contains("\"") ? " '" + literal + "'" : " \"" + literal + "\"";
    }
}
