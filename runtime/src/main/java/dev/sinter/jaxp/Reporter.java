package dev.sinter.jaxp;

import dev.sinter.Document;
import dev.sinter.MessageListener;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import java.io.Serializable;
import java.util.function.Consumer;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

/** Tells an {@link ErrorListener} of messages, warnings and errors. An error is thrown whatever the listener does. */
record Reporter(ErrorListener listener) implements MessageListener, Resources.Warnings, Consumer<SinterException> {
    /** Prints warnings and messages. An error reaches the caller anyway. */
    static final ErrorListener STANDARD_LISTENER = new ErrorListener() {
        @Override
        public void warning(TransformerException warning) {
            String place = warning.getCause() instanceof SinterException own ? own.location() + ": warning " : "";
            System.err.println(place + warning.getMessage());
        }

        @Override
        public void error(TransformerException error) {}

        @Override
        public void fatalError(TransformerException error) {}
    };

    /** Carries what a listener threw to stop the work. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final TransformerException reason;

        Stopped(TransformerException reason) {
            super(reason);
            this.reason = reason;
        }

        TransformerException reason() {
            return reason;
        }
    }

    private record Locator(Location location) implements SourceLocator, Serializable {
        @Override
        public @Nullable String getPublicId() {
            return null;
        }

        @Override
        public @Nullable String getSystemId() {
            return location.systemId().isEmpty() ? null : location.systemId();
        }

        @Override
        public int getLineNumber() {
            return location.line() > 0 ? location.line() : -1;
        }

        @Override
        public int getColumnNumber() {
            return location.column() > 0 ? location.column() : -1;
        }
    }

    static ErrorListener checked(@Nullable ErrorListener listener) {
        if (listener == null) {
            throw new IllegalArgumentException("the error listener must not be null");
        }
        return listener;
    }

    @Override
    public void message(Document content, boolean terminates) {
        if (!terminates || listener != STANDARD_LISTENER) {
            warn(new TransformerException(content.stringValue()));
        }
    }

    @Override
    public void accept(SinterException warning) {
        warning(warning);
    }

    @Override
    public void warning(SinterException warning) {
        warn(new TransformerException(warning.getMessage(), new Locator(warning.location()), warning));
    }

    private void warn(TransformerException warning) {
        try {
            listener.warning(warning);
        } catch (TransformerException stop) {
            throw new Stopped(stop);
        }
    }

    TransformerException runFailed(SinterException error) {
        TransformerException failure =
                new TransformerException(error.getMessage(), new Locator(error.location()), error);
        try {
            listener.fatalError(failure);
            return failure;
        } catch (TransformerException replacement) {
            return replacement;
        }
    }

    /** For a failure that has no better place than a whole document. */
    TransformerException runFailed(Fault fault, String uri) {
        return runFailed(
                new SinterException(fault.code(), fault.description(), new Location(uri, 0, 0), fault.getCause()));
    }

    /** The listener hears of every mistake, unless it throws; the exception is for the first. */
    TransformerConfigurationException compilationFailed(SinterException first) {
        TransformerConfigurationException failure = mistake(first);
        try {
            listener.fatalError(failure);
            for (Throwable other : first.getSuppressed()) {
                if (other instanceof SinterException mistake) {
                    listener.fatalError(mistake(mistake));
                }
            }
        } catch (TransformerException stop) {
            if (stop != failure) {
                failure.addSuppressed(stop);
            }
        }
        return failure;
    }

    private static TransformerConfigurationException mistake(SinterException error) {
        return new TransformerConfigurationException(error.getMessage(), new Locator(error.location()), error);
    }
}
