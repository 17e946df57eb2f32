package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.TreeBuilder;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Result;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.ext.LexicalHandler;

/** The output for one of JAXP's results, or for a tree. */
public class Destination implements AutoCloseable {
    private final ResultOutput output;

    /** Null for a tree. */
    private final @Nullable Result result;

    private Destination(ResultOutput output, @Nullable Result result) {
        this.output = output;
        this.result = result;
    }

    public static Destination of(TreeBuilder builder, boolean recovers) {
        builder.startDocument();
        return new Destination(ResultOutput.to(builder, recovers), null);
    }

    public static Destination of(Result result, OutputFormat format) {
        if (result instanceof StreamResult stream) {
            return of(stream, format);
        }
        if (result instanceof SAXResult sax) {
            ContentHandler handler = sax.getHandler();
            if (handler == null) {
                throw new Fault(Fault.UNWRITABLE, "the SAXResult has no handler");
            }
            LexicalHandler lexical = sax.getLexicalHandler() == null && handler instanceof LexicalHandler both
                    ? both
                    : sax.getLexicalHandler();
            return new Destination(ResultOutput.to(handler, lexical, format.recovers()), result);
        }
        if (result instanceof DOMResult dom) {
            if (dom.getNode() == null) {
                dom.setNode(Doms.newDocument());
            }
            return new Destination(ResultOutput.to(dom.getNode(), dom.getNextSibling(), format.recovers()), result);
        }
        if (result instanceof StAXResult stax) {
            return new Destination(ResultOutput.to(stax, format), result);
        }
        throw new Fault(
                Fault.UNWRITABLE,
                "a " + result.getClass().getName()
                        + " cannot be written: the result must be a stream, SAX, DOM or StAX");
    }

    private static Destination of(StreamResult result, OutputFormat format) {
        if (result.getWriter() != null) {
            return new Destination(ResultOutput.to(result.getWriter(), format), result);
        }
        if (result.getOutputStream() != null) {
            return new Destination(ResultOutput.to(result.getOutputStream(), format), result);
        }
        if (result.getSystemId() == null) {
            throw new Fault(Fault.UNWRITABLE, "the result has no stream, no writer and no system id");
        }
        File file = Resources.localFile(result.getSystemId());
        if (file == null) {
            throw new Fault(Fault.UNWRITABLE, "cannot write " + result.getSystemId() + ": it is not a local file");
        }
        return new ToFile(new ResultFile(file), format, result);
    }

    /** Another output for the same result, in place of this one, which has had nothing. */
    public final Destination reopened(OutputFormat format) {
        return result instanceof StreamResult stream ? of(stream, format) : new Destination(output.twin(), result);
    }

    /** Where the items of a result with these output properties go. */
    public final Output outputFor(Map<String, String> properties) {
        return output.forItems(properties.get("item-separator"));
    }

    public final ResultOutput output() {
        return output;
    }

    public void finish() {
        output.finish();
    }

    /** Gives up a result that was not finished. It closes nothing of the caller's. */
    @Override
    public void close() {}

    private static final class ToFile extends Destination {
        private final ResultFile file;

        ToFile(ResultFile file, OutputFormat format, Result result) {
            super(ResultOutput.to(file, format), result);
            this.file = file;
        }

        @Override
        public void finish() {
            super.finish();
            try {
                file.commit();
            } catch (IOException failure) {
                throw unwritable(failure);
            }
        }

        @Override
        public void close() {
            try {
                file.close();
            } catch (IOException failure) {
                throw unwritable(failure);
            }
        }

        private static Fault unwritable(IOException failure) {
            return new Fault(Fault.UNWRITABLE, "cannot write " + failure.getMessage(), failure);
        }
    }

    /** A class of its own, so that other results load nothing of DOM. */
    private static final class Doms {
        static org.w3c.dom.Document newDocument() {
            try {
                return DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .newDocument();
            } catch (ParserConfigurationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }
}
