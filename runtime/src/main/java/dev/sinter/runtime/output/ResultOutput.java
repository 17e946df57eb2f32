package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.TreeBuilder;
import java.io.OutputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.ext.LexicalHandler;

/** A final result: what is pushed becomes one document, which is serialized or handed to other software. */
public final class ResultOutput extends ContentOutput {
    private ResultOutput(Sink sink, boolean recovers) {
        super(sink, recovers);
    }

    public static ResultOutput to(OutputStream stream, OutputFormat format) {
        return serializer(new Utf8Writer(Target.of(stream, format)), format);
    }

    public static ResultOutput to(Writer writer, OutputFormat format) {
        return serializer(new Utf8Writer(Target.of(writer, format)), format);
    }

    public static ResultOutput to(ContentHandler handler, @Nullable LexicalHandler lexical, boolean recovers) {
        return new ResultOutput(new SaxSink(handler, lexical), recovers);
    }

    /** The result goes under a parent, before one of its children or else at the end. */
    public static ResultOutput to(org.w3c.dom.Node parent, org.w3c.dom.@Nullable Node before, boolean recovers) {
        return new ResultOutput(new DomSink(parent, before), recovers);
    }

    /** The builder must have started a document, which {@link #finish} ends. */
    public static ResultOutput to(TreeBuilder builder, boolean recovers) {
        return new ResultOutput(new TreeSink(builder), recovers);
    }

    private static ResultOutput serializer(Utf8Writer writer, OutputFormat format) {
        Prolog prolog = new Prolog(writer, format);
        ResultOutput output = new ResultOutput(prolog, format.recovers);
        prolog.open(output);
        return output;
    }

    /** Another output to the same handler, DOM node or tree. */
    public ResultOutput twin() {
        return new ResultOutput(sink, recovers());
    }

    /** Ends the document and flushes it. A stream is not closed. */
    public void finish() {
        sink.finish();
    }
}
