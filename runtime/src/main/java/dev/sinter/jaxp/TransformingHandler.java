package dev.sinter.jaxp;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.EventRepair;
import dev.sinter.runtime.input.PushedDocument;
import dev.sinter.runtime.input.Relay;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.ResultHandler;
import javax.xml.transform.Result;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.TransformerHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Transforms the SAX events that it is sent. The identity transformation passes them on as they come; a stylesheet runs
 * at the end of the document. It can then take another document.
 */
final class TransformingHandler extends Relay implements TransformerHandler {
    private final SinterTransformer transformer;
    private @Nullable Result result;
    private @Nullable String systemId;
    private @Nullable Locator locator;

    // Null between documents. Of the last two, only one is ever set.
    private @Nullable EventRepair events;
    private @Nullable PushedDocument source;
    private @Nullable Destination copy;

    TransformingHandler(SinterTransformer transformer) {
        this.transformer = transformer;
    }

    @Override
    public void setResult(@Nullable Result newResult) {
        if (newResult == null) {
            throw new IllegalArgumentException("the result must not be null");
        }
        result = newResult;
    }

    @Override
    public void setSystemId(@Nullable String newSystemId) {
        systemId = newSystemId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }

    @Override
    public Transformer getTransformer() {
        return transformer;
    }

    @Override
    public void setDocumentLocator(@Nullable Locator documentLocator) {
        locator = documentLocator;
    }

    /** Nothing is opened yet, as some callers set output properties after this. */
    @Override
    public void startDocument() {
        drop();
    }

    @Override
    protected DefaultHandler2 next() throws SAXException {
        if (events == null) {
            events = transformer.isIdentity() ? new EventRepair(newCopy(), true) : new EventRepair(newSource(), false);
            events.setDocumentLocator(locator);
        }
        return events;
    }

    private DefaultHandler2 newSource() {
        source = new PushedDocument(documentUri());
        return source;
    }

    private DefaultHandler2 newCopy() throws SAXException {
        copy = transformer.openCopy(result());
        return new ResultHandler(copy, true);
    }

    private @Nullable String documentUri() {
        return systemId != null || locator == null ? systemId : locator.getSystemId();
    }

    private Result result() throws SAXException {
        if (result == null) {
            throw new SAXException("the TransformerHandler has no result: call setResult first");
        }
        return result;
    }

    @Override
    protected SAXException failed(Fault fault) {
        drop();
        TransformerException failure =
                new Reporter(transformer.getErrorListener()).runFailed(fault, Resources.uriOf(documentUri()));
        return new SAXException(failure.getMessage(), failure);
    }

    @Override
    public void endDocument() throws SAXException {
        try {
            super.endDocument();
            if (source != null) {
                transformer.transform(source, result());
            }
        } catch (TransformerException failure) {
            throw new SAXException(failure.getMessage(), failure);
        } finally {
            drop();
        }
    }

    private void drop() {
        if (copy != null) {
            copy.close();
        }
        events = null;
        source = null;
        copy = null;
    }
}
