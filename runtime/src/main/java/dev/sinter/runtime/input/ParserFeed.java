package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Interruption;
import dev.sinter.runtime.tree.Feed;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Pass;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/**
 * The JDK's parser as a feed. It cannot be told to stop and go on, so it runs in a thread of its own, which takes turns
 * with the run's.
 */
final class ParserFeed extends Relay implements Feed, Runnable {
    private static final int BYTES_OF_A_NODE = 16;

    private final LargeText text;
    private final Resources resources;
    private final InputStream in;
    private final UnaryOperator<Location> placed;
    private final TreeHandler handler;
    private final Semaphore mayParse = new Semaphore(0);
    private final Semaphore hasParsed = new Semaphore(0);

    /** How many start tags are still to come that only repeat the open elements. */
    private int repeated;

    private TreeBuilder builder = new Forest(Vocabulary.NONE, SpaceRules.NONE).temporaryBuilder();
    private long limit;
    private int depth;
    private boolean isStarted;
    private boolean isClosed;
    private @Nullable Throwable failure;

    ParserFeed(LargeText text, Resources resources, InputStream in, int repeated, UnaryOperator<Location> placed) {
        this.text = text;
        this.resources = resources;
        this.in = in;
        this.repeated = repeated;
        this.placed = placed;
        this.handler = new TreeHandler(builder, text.uri);
    }

    @Override
    public void fill(Pass pass) {
        if (failure == null) {
            builder = pass.begin(text.windowBytes);
            limit = filled() + text.windowBytes;
            if (repeated == 0) {
                handler.continueIn(builder);
            }
            resume();
        }
        if (failure instanceof SinterException error) {
            throw new SinterException(
                    error.code(), error.description(), placed.apply(error.location()), error.getCause());
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException error) {
            throw error;
        }
    }

    private void resume() {
        Interruption.check();
        if (isStarted) {
            mayParse.release();
        } else {
            isStarted = true;
            Thread thread = new Thread(this, "sinter-parser");
            thread.setDaemon(true);
            thread.start();
        }
        hasParsed.acquireUninterruptibly();
    }

    @Override
    public void run() {
        try {
            new Reading(resources, new StreamSource(text.uri), false).toEvents(new Content.Large(text, in), this);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            hasParsed.release();
        }
    }

    @Override
    protected DefaultHandler2 next() {
        return handler;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        handler.setDocumentLocator(locator);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) {
        handler.startElement(uri, local, lexical, attributes);
        depth++;
        if (repeated == 0) {
            pauseIfFull();
        } else if (--repeated == 0) {
            handler.continueIn(builder);
        }
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
        handler.endElement(uri, local, lexical);
        if (--depth > 0) {
            pauseIfFull();
        }
    }

    private long filled() {
        return (long) builder.size() * BYTES_OF_A_NODE + builder.textEnd();
    }

    private void pauseIfFull() {
        if (filled() >= limit) {
            hasParsed.release();
            mayParse.acquireUninterruptibly();
            if (isClosed) {
                throw new CancellationException();
            }
        }
    }

    @Override
    public void close() {
        isClosed = true;
        mayParse.release();
    }
}
