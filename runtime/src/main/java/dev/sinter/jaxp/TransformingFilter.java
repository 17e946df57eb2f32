package dev.sinter.jaxp;

import dev.sinter.runtime.input.ParserLimits;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reports the result of transforming what its parent reads. Its own parent is the JDK's parser until one is set. */
final class TransformingFilter extends XMLFilterImpl {
    private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
    private static final String NAMESPACES = "http://xml.org/sax/features/namespaces";

    private final Transformer transformer;
    private @Nullable LexicalHandler lexical;

    TransformingFilter(Transformer transformer) {
        this.transformer = transformer;
    }

    private XMLReader parent() {
        if (getParent() == null) {
            setParent(new ParserLimits().reader());
        }
        return getParent();
    }

    @Override
    public void parse(InputSource input) throws SAXException {
        XMLReader parent = parent();
        if (getEntityResolver() != null) {
            parent.setEntityResolver(getEntityResolver());
        }
        if (getErrorHandler() != null) {
            parent.setErrorHandler(getErrorHandler());
        }
        SAXResult result = new SAXResult(getContentHandler() == null ? new DefaultHandler2() : getContentHandler());
        result.setLexicalHandler(lexical);
        try {
            transformer.transform(new SAXSource(parent, input), result);
        } catch (TransformerException failure) {
            throw new SAXException(failure.getMessage(), failure);
        }
    }

    @Override
    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        if (!name.equals(NAMESPACES)) {
            parent().setFeature(name, value);
        } else if (!value) {
            throw new SAXNotSupportedException("the result of a transformation always has namespaces");
        }
    }

    @Override
    public boolean getFeature(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return name.equals(NAMESPACES) || parent().getFeature(name);
    }

    /** A lexical handler is for the result, not for the parent's document. */
    @Override
    public void setProperty(String name, @Nullable Object value)
            throws SAXNotRecognizedException, SAXNotSupportedException {
        if (!name.equals(LEXICAL_HANDLER)) {
            parent().setProperty(name, value);
        } else if (value == null || value instanceof LexicalHandler) {
            lexical = (LexicalHandler) value;
        } else {
            throw new SAXNotSupportedException(name + " takes a LexicalHandler");
        }
    }

    @Override
    public @Nullable Object getProperty(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return name.equals(LEXICAL_HANDLER) ? lexical : parent().getProperty(name);
    }
}
