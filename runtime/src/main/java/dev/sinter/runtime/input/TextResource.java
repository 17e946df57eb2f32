package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Reads a resource as text (Functions and Operators 3.1, 14.6.5). */
public final class TextResource {
    private static final String UNREADABLE = "FOUT1170";
    private static final String UNDECODABLE = "FOUT1190";
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']+)");

    private TextResource() {}

    /** The encoding is empty if the caller names none. */
    public static String read(Resources resources, String reference, String baseUri, String encoding) {
        if (reference.contains("#")) {
            throw new Fault(UNREADABLE, "a text has no fragments, as in " + reference);
        }
        Charset requested = encoding.isEmpty() ? null : charset(encoding);
        return read(resources, resources.resolve(reference, baseUri, UNREADABLE), reference, requested);
    }

    /** The text of a caller's source. */
    public static String of(Source source, Resources resources) {
        return read(resources, source, source.getSystemId() == null ? "the input" : Resources.uriOf(source), null);
    }

    private static String read(Resources resources, Source source, String reference, @Nullable Charset requested) {
        if (!(source instanceof StreamSource stream)) {
            throw new Fault(UNREADABLE, "the resolver must give a StreamSource for the text " + reference);
        }
        try {
            String text = decode(resources, stream, requested);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException malformed) {
            String expected = requested == null ? "UTF-8; name its encoding" : requested.name();
            throw new Fault(requested == null ? "FOUT1200" : UNDECODABLE, reference + " is not in " + expected);
        } catch (IOException failure) {
            throw new Fault(UNREADABLE, Fetcher.failure(reference, failure), failure);
        }
    }

    private static String decode(Resources resources, StreamSource source, @Nullable Charset requested)
            throws IOException {
        if (source.getReader() != null) {
            try (Reader reader = source.getReader()) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return text.toString();
            }
        }
        String uri = Resources.uriOf(source);
        String refusal = source.getInputStream() == null ? resources.policy().refusalOfSource(uri) : null;
        if (refusal != null) {
            throw new Fault(Fault.REFUSED, refusal);
        }
        try (InputStream in = source.getInputStream() != null ? source.getInputStream() : Fetcher.open(uri)) {
            byte[] bytes = in.readAllBytes();
            return encodingOf(bytes, requested)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        }
    }

    /** What the bytes say of themselves comes before what the caller says. */
    private static Charset encodingOf(byte[] bytes, @Nullable Charset requested) {
        String start = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\u00FF\u00FE")) {
            return StandardCharsets.UTF_16;
        } else if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        Matcher declaration = DECLARATION.matcher(start);
        return declaration.lookingAt()
                ? charset(declaration.group(1))
                : requested != null ? requested : StandardCharsets.UTF_8;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Fault(UNDECODABLE, "the encoding '" + name + "' is not supported");
        }
    }

    /** Returns the text if XML can hold it. */
    public static String checked(String text, String reference) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0 || c >= 0xFFFE) {
                throw new Fault(
                        UNDECODABLE, reference + " has the character " + (int) c + ", which XML does not allow");
            }
        }
        return text;
    }
}
