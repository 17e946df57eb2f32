package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.StreamedDocument;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.TreeStorage;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2Impl;

/** The reading of one source: it picks the parser, and turns every failure into a located error. */
final class Reading {
    private final Resources resources;
    private final Source source;
    private final String uri;
    private final boolean isModule;
    private boolean isCopy;

    Reading(Resources resources, Source source, boolean isModule) {
        this.resources = resources;
        this.source = source;
        this.uri = Resources.uriOf(source);
        this.isModule = isModule;
    }

    Tree toTree(Forest forest, @Nullable TreeStorage storage) {
        if (source instanceof PushedDocument pushed) {
            return pushed.in(forest, origin());
        }
        return toTree(isText() ? load() : null, forest, storage);
    }

    /** The same, except that a large text is given to the caller to read. */
    Tree toTreeUnlessLarge(Forest forest, @Nullable TreeStorage storage, Resources.LargeSources large) {
        if (!isText()) {
            return toTree(forest, storage);
        }
        Content content = load(LargeText.threshold(large.mustStream()));
        return content instanceof Content.Large text
                ? large.read(new StreamedDocument(text.text(), forest, origin(), large.mustStream()))
                : toTree(content, forest, storage);
    }

    private Tree toTree(@Nullable Content content, Forest forest, @Nullable TreeStorage storage) {
        int bytes = content == null ? 4096 : content.length();
        TreeBuilder builder = forest.sourceBuilder(bytes / 16, bytes + Words.SIZE, storage);
        if (content == null || !content.scanInto(builder, new Entities(resources, uri, isModule))) {
            builder = forest.sourceBuilder(bytes / 16, bytes, storage);
            toEvents(content, new TreeHandler(builder, uri));
        }
        if (content != null) {
            content.release();
        }
        return builder.finish(origin(), forest.nextNumber());
    }

    private Tree.Origin origin() {
        String given = Uris.spelledLike(source.getSystemId(), uri);
        return new Tree.Origin(given, given);
    }

    /** Gives a source that has no system id one. */
    static Source named(Source source, String uri) {
        if (source instanceof StAXSource stax) {
            return StaxWalker.named(stax, uri);
        }
        source.setSystemId(uri);
        return source;
    }

    /** The scanner is far quicker than a parser's events, but a tree has no CDATA sections. */
    @Nullable
    Tree toPlainTreeOrEvents(DefaultHandler2 handler) {
        isCopy = true;
        Content content = isText() ? load(LargeText.threshold(false)) : null;
        if (content instanceof Content.Large large) {
            copyLarge(large.text(), handler);
            return null;
        }
        return treeOrEvents(content, content != null && !content.roughText().contains("<![CDATA["), handler);
    }

    private void copyLarge(LargeText text, DefaultHandler2 handler) {
        try (text;
                InputStream bytes = text.bytes()) {
            toEvents(new Content.Large(text, bytes), handler);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** A tree if one is welcome and the scanner takes the text without a DTD; else null, and the handler gets the events. */
    @Nullable
    Tree toTreeOrEvents(DefaultHandler2 handler, boolean takesTree) {
        return treeOrEvents(isText() ? load() : null, takesTree, handler);
    }

    private @Nullable Tree treeOrEvents(@Nullable Content content, boolean takesTree, DefaultHandler2 handler) {
        Tree tree = null;
        if (content != null && takesTree) {
            TreeBuilder builder = new Forest(Vocabulary.NONE, SpaceRules.NONE)
                    .sourceBuilder(content.length() / 16, content.length() + Words.SIZE);
            tree = content.scanInto(builder, null) ? builder.finish(origin(), 0) : null;
        }
        if (tree == null) {
            toEvents(content, handler);
        }
        if (content != null) {
            content.release();
        }
        return tree;
    }

    boolean isText() {
        return source instanceof StreamSource || (source instanceof SAXSource sax && sax.getXMLReader() == null);
    }

    void toEvents(@Nullable Content content, DefaultHandler2 handler) {
        try {
            if (content != null) {
                parse(content, handler);
            } else if (source instanceof RecordedEvents recorded) {
                recorded.replay(handler);
            } else {
                report(new EventRepair(handler, isCopy));
            }
        } catch (SAXException failure) {
            throw located(failure);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private void report(EventRepair handler) throws IOException, SAXException {
        Locator2Impl locator = new Locator2Impl();
        locator.setSystemId(uri);
        handler.setDocumentLocator(locator);
        if (source instanceof DOMSource dom) {
            new DomWalker(handler, locator).walk(dom.getNode());
        } else if (source instanceof SAXSource sax) {
            parseWith(sax.getXMLReader(), sax.getInputSource(), handler);
        } else if (source instanceof StAXSource stax) {
            new StaxWalker(handler, locator).walk(stax);
        } else {
            throw new SAXException("a " + source.getClass().getName()
                    + " cannot be read: the source must be a stream, SAX, DOM or StAX");
        }
        handler.endDocument();
    }

    /** A caller's reader may need no input at all, so only a plain URI is checked. */
    private void parseWith(XMLReader reader, @Nullable InputSource given, DefaultHandler2 handler)
            throws IOException, SAXException {
        InputSource input = given == null ? new InputSource() : given;
        if (input.getByteStream() == null && input.getCharacterStream() == null && !uri.isEmpty()) {
            checkAccess();
        }
        new SaxParser(resources, uri, isModule, null).parse(reader, input, handler);
    }

    private void parse(Content content, DefaultHandler2 handler) throws IOException, SAXException {
        SaxParser parser = new SaxParser(resources, uri, isModule, content);
        InputSource input = content.toInputSource(parser);
        input.setSystemId(uri.isEmpty() ? null : uri);
        SavedFile saved = content instanceof Content.Bytes bytes && bytes.encoding() == null
                ? new SavedFile(bytes.buffer(), uri)
                : null;
        if (saved != null) {
            saved.checkEncoding(resources);
        }
        try {
            parser.parse(input, handler);
        } catch (SAXParseException failure) {
            throw saved == null ? failure : saved.explain(failure);
        }
    }

    private Content load() {
        return load(Integer.MAX_VALUE);
    }

    /** A text of so many bytes or more is not read further. */
    private Content load(int large) {
        try {
            if (source instanceof StreamSource stream) {
                return load(stream.getReader(), stream.getInputStream(), null, large);
            }
            InputSource input = Objects.requireNonNullElse(((SAXSource) source).getInputSource(), new InputSource());
            return load(input.getCharacterStream(), input.getByteStream(), input.getEncoding(), large);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private Content load(@Nullable Reader characters, @Nullable InputStream bytes, @Nullable String encoding, int large)
            throws IOException {
        if (characters != null) {
            return load(new EncodedText(characters), "UTF-8", large);
        }
        if (bytes != null) {
            return load(bytes, encoding, large);
        }
        if (uri.isEmpty()) {
            throw new IOException("the source has no stream, no reader and no system id");
        }
        checkAccess();
        File file = large == Integer.MAX_VALUE ? null : Resources.localFile(uri);
        if (file != null && file.length() >= large && file.isFile()) {
            return new Content.Large(LargeText.ofFile(resources, uri, encoding, file), InputStream.nullInputStream());
        }
        return load(Fetcher.open(uri), encoding, large);
    }

    /** A parser closes what it has read, and callers and their resolvers rely on that. */
    private Content load(InputStream bytes, @Nullable String encoding, int large) throws IOException {
        boolean isLarge = false;
        try {
            InputBuffer head = InputBuffer.of(bytes, large);
            isLarge = head.length >= large;
            return isLarge
                    ? new Content.Large(
                            LargeText.ofStream(resources, uri, encoding, head, bytes), InputStream.nullInputStream())
                    : new Content.Bytes(head, encoding);
        } finally {
            if (!isLarge) {
                bytes.close();
            }
        }
    }

    private SinterException unreadable(IOException failure) {
        return error(Fetcher.failure(uri, failure), new Location(uri, 0, 0), failure);
    }

    private void checkAccess() {
        String refusal = resources.policy().refusalOfSource(uri);
        if (refusal != null) {
            throw new SinterException(Fault.REFUSED, resources.advised(uri, refusal), new Location(uri, 0, 0));
        }
    }

    private SinterException located(SAXException failure) {
        if (failure.getException() instanceof SinterException own) {
            return own;
        }
        Location location = new Location(uri, 0, 0);
        if (failure instanceof SAXParseException at) {
            String file = at.getSystemId() == null ? uri : Uris.ofSystemId(at.getSystemId());
            location = new Location(file, Math.max(at.getLineNumber(), 0), Math.max(at.getColumnNumber(), 0));
        }
        return error(String.valueOf(failure.getMessage()), location, failure);
    }

    private SinterException error(String description, Location location, Exception cause) {
        return new SinterException(isModule ? "XTSE0165" : "FODC0002", description, location, cause);
    }
}
