package dev.sinter.runtime.xinclude;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads a document with each {@code xi:include} replaced by what it names (XInclude 1.0). */
public final class Inclusions extends XMLFilterImpl {
    private final Document document;
    private @Nullable LexicalHandler lexical;

    /**
     * A document that is being read.
     *
     * @param outer the URIs, with their pointers, of the inclusions that led to it
     */
    record Document(FileCopy file, Resources resources, List<String> outer) {
        Source text() {
            return new StreamSource(
                    new ByteArrayInputStream(file.bytes()), file.uri().isEmpty() ? null : file.uri());
        }

        /** The parser takes everything whose events it hands out for a module. */
        void parse(DefaultHandler2 handler) {
            try {
                resources.parseModule(text(), handler);
            } catch (SinterException error) {
                throw asDocumentError(error);
            }
        }
    }

    private Inclusions(Document document) {
        this.document = document;
    }

    /** The resources read the included files, and must not expand them. A source that is not text comes back as it is. */
    public static Source of(Source source, Resources resources) {
        try {
            FileCopy file = FileCopy.of(source, resources);
            return file == null ? source : of(new Document(file, resources, List.of(file.uri() + "#")));
        } catch (SinterException error) {
            throw asDocumentError(error);
        }
    }

    static Source of(Document document) {
        InputSource input = new InputSource(InputStream.nullInputStream());
        input.setSystemId(document.file.uri().isEmpty() ? null : document.file.uri());
        return new SAXSource(new Inclusions(document), input);
    }

    private static SinterException asDocumentError(SinterException error) {
        return error.code().equals("XTSE0165")
                ? new SinterException("FODC0002", error.description(), error.location(), error.getCause())
                : error;
    }

    @Override
    public void setFeature(String name, boolean value) {
        // Namespaces, which callers ask for, are always on.
    }

    @Override
    public void setProperty(String name, Object value) {
        if (value instanceof LexicalHandler handler) {
            lexical = handler;
        }
    }

    @Override
    public void parse(InputSource unused) throws SAXException {
        Merged merged = new Merged(getContentHandler(), Objects.requireNonNull(lexical), getDTDHandler());
        getContentHandler().setDocumentLocator(merged);
        getContentHandler().startDocument();
        document.parse(new IncludeFilter(document, merged, document.file.uri(), null));
        getContentHandler().endDocument();
    }
}
