package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** The bytes of a file, with its URI, which is empty if it has none. */
public final class FileCopy {
    private final String uri;
    private final byte[] bytes;

    public FileCopy(String uri, byte[] bytes) {
        this.uri = uri;
        this.bytes = bytes;
    }

    /**
     * Reads a source, and closes it. Returns null, and reads nothing, if it is a tree or events rather than text.
     *
     * @throws SinterException XTSE0165 if it cannot be read
     */
    public static @Nullable FileCopy of(Source source, Resources resources) {
        String uri = Resources.uriOf(source);
        try {
            if (source instanceof StreamSource stream) {
                return read(uri, stream.getReader(), stream.getInputStream(), resources);
            }
            InputSource input =
                    source instanceof SAXSource sax && sax.getXMLReader() == null ? sax.getInputSource() : null;
            return input == null || input.getEncoding() != null
                    ? null
                    : read(uri, input.getCharacterStream(), input.getByteStream(), resources);
        } catch (IOException failure) {
            throw new SinterException("XTSE0165", Fetcher.failure(uri, failure), new Location(uri, 0, 0), failure);
        }
    }

    static FileCopy read(String uri, @Nullable Reader reader, @Nullable InputStream stream, Resources resources)
            throws IOException {
        if (reader != null) {
            try (reader) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                // The characters are decoded already, so what their declaration says no longer holds.
                String declared = text.toString()
                        .replaceFirst(
                                "^(\uFEFF?<\\?xml\\s[^>]*encoding\\s*=\\s*[\"'])(?!(?i)UTF-8)[\\w.-]+", "$1UTF-8");
                return new FileCopy(uri, declared.getBytes(StandardCharsets.UTF_8));
            }
        }
        if (stream != null) {
            try (stream) {
                return new FileCopy(uri, stream.readAllBytes());
            }
        }
        if (uri.isEmpty()) {
            throw new IOException("the source has no stream, no reader and no system id");
        }
        String refusal = resources.policy().refusalOfSource(uri);
        if (refusal != null) {
            throw new SinterException(Fault.REFUSED, refusal, new Location(uri, 0, 0));
        }
        return new FileCopy(uri, Fetcher.read(uri));
    }

    public String uri() {
        return uri;
    }

    /** Not a copy of them. */
    public byte[] bytes() {
        return bytes;
    }

    /** A new source, in place of the one that this was read from. */
    public Source replacing(Source read) {
        return new StreamSource(new ByteArrayInputStream(bytes), read.getSystemId());
    }
}
