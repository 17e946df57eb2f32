package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.Sequence;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import javax.xml.transform.stax.StAXResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.ext.LexicalHandler;

/** A final result: what is pushed becomes one document, which is serialized or handed to other software. */
public final class ResultOutput extends ContentOutput {
    /** Null unless the method is json or adaptive. */
    private @Nullable RawResult raw;

    private ResultOutput(Sink sink, boolean recovers) {
        super(sink, recovers);
    }

    public static ResultOutput to(OutputStream stream, OutputFormat format) {
        return serializer(Target.of(stream, format), format);
    }

    public static ResultOutput to(Writer writer, OutputFormat format) {
        return serializer(Target.of(writer, format), format);
    }

    public static ResultOutput to(ContentHandler handler, @Nullable LexicalHandler lexical, boolean recovers) {
        return new ResultOutput(new SaxSink(handler, lexical), recovers);
    }

    /** The result goes under a parent, before one of its children or else at the end. */
    public static ResultOutput to(org.w3c.dom.Node parent, org.w3c.dom.@Nullable Node before, boolean recovers) {
        return new ResultOutput(new DomSink(parent, before), recovers);
    }

    static ResultOutput to(StAXResult result, OutputFormat format) {
        return new ResultOutput(StaxSink.of(result, format), format.recovers);
    }

    /** The builder must have started a document, which {@link #finish} ends. */
    public static ResultOutput to(TreeBuilder builder, boolean recovers) {
        return new ResultOutput(new TreeSink(builder), recovers);
    }

    private static ResultOutput serializer(Target target, OutputFormat format) {
        if (format.isRaw()) {
            RawResult raw = new RawResult(target, format);
            ResultOutput output = new ResultOutput(raw.documentSink(), format.recovers);
            output.raw = raw;
            return output;
        }
        Prolog prolog = new Prolog(new Utf8Writer(target), format);
        ResultOutput output = new ResultOutput(prolog, format.recovers);
        prolog.open(output);
        return output;
    }

    /** As {@code fn:serialize}. */
    public static String serialize(Sequence items, OutputFormat format) {
        Sequence flat = format.isRaw() ? Sequence.EMPTY : Atomization.flatten(items);
        for (int i = 0; i < flat.size(); i++) {
            if (flat.get(i) instanceof Node node && node.tree().isAttached(node.index())) {
                throw new Fault("SENR0001", node.typeName() + " cannot be serialized outside an element");
            }
        }
        StringWriter text = new StringWriter();
        ResultOutput result = to(text, format);
        result.forItems(format.itemSeparator()).items(items);
        result.finish();
        return text.toString();
    }

    /** Where the items of the raw result go, given the output property {@code item-separator}. */
    public Output forItems(@Nullable String separator) {
        Output items = raw == null ? null : raw.items();
        if (items != null) {
            return items;
        }
        return separator == null ? this : SeparatedOutput.before(this, separator);
    }

    @Override
    public boolean isEmpty() {
        return super.isEmpty() && (raw == null || raw.isEmpty());
    }

    /** Another output to the same handler, DOM node or tree. */
    public ResultOutput twin() {
        return new ResultOutput(sink, recovers());
    }

    /** Ends the document and flushes it. A stream is not closed. */
    public void finish() {
        sink.finish();
        if (raw != null) {
            raw.finish(!super.isEmpty());
        }
    }

    void documentType(String name, @Nullable String publicId, @Nullable String systemId) {
        sink.documentType(name, publicId, systemId);
    }

    void sourceIsXml11() {
        if (sink instanceof Prolog prolog) {
            prolog.preferXml11();
        }
    }
}
