package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a module. An XML parser tells only where a start tag ends; with these, an error can point at the tag's
 * start, at an attribute, or at a token within one. Where they are not to be had, the parser's word stands.
 */
final class ModuleText {
    private final String systemId;
    private final String text;
    private final int[] lineStarts;

    /** A module's characters, and a source that can still be read. */
    record Opened(ModuleText text, Source source) {}

    /** A start tag, by the offset of its {@code <}. */
    record Tag(ModuleText file, int start) {
        Location location() {
            return file.locate(start);
        }

        Markup.Attribute attribute(Name name, String value) {
            return file.attribute(start, name, value);
        }
    }

    private ModuleText(String systemId, String characters) {
        this.systemId = systemId;
        this.text =
                characters.replace("\r\n", "\n").replace('\r', '\n').substring(characters.startsWith("\uFEFF") ? 1 : 0);
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        this.lineStarts = starts.build().toArray();
    }

    static Opened open(Source source) {
        String uri = Resources.uriOf(source);
        if (!(source instanceof StreamSource stream)) {
            return new Opened(new ModuleText(uri, ""), source);
        }
        StreamSource again = new StreamSource(source.getSystemId());
        String characters;
        // An XML parser closes what it reads, and the streams of a resolver rely on that.
        try (Reader reader = stream.getReader();
                InputStream input = stream.getInputStream()) {
            if (reader != null) {
                StringWriter all = new StringWriter();
                reader.transferTo(all);
                characters = all.toString();
                again.setReader(new StringReader(characters));
            } else if (input != null) {
                byte[] bytes = input.readAllBytes();
                characters = decode(bytes);
                again.setInputStream(new ByteArrayInputStream(bytes));
            } else {
                characters = localFile(uri);
            }
        } catch (IOException failure) {
            throw new SinterException(
                    "XTSE0165",
                    "cannot read the stylesheet: " + failure.getMessage(),
                    new Location(uri, 0, 0),
                    failure);
        }
        return new Opened(new ModuleText(uri, characters), again);
    }

    private static String localFile(String uri) {
        try {
            Path file = uri.startsWith("file:") ? Path.of(URI.create(uri)) : null;
            // A pipe can be read only once.
            return file != null && Files.isRegularFile(file) ? decode(Files.readAllBytes(file)) : "";
        } catch (IOException | IllegalArgumentException unreadable) {
            // The parser will try too, and say what is wrong.
            return "";
        }
    }

    /** Only the markup matters, so UTF-8 serves for all the encodings that agree with ASCII. */
    private static String decode(byte[] bytes) {
        boolean hasUtf16Mark = bytes.length > 1 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
        return new String(bytes, hasUtf16Mark ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    boolean isKnown() {
        return !text.isEmpty();
    }

    /** The offset after the next start tag or end tag. The text must be well-formed, and have no DTD. */
    int endOfNextTag(int from) {
        int at = text.indexOf('<', from);
        while (text.charAt(at + 1) == '!' || text.charAt(at + 1) == '?') {
            String end = text.charAt(at + 1) == '?' ? "?>" : text.charAt(at + 2) == '-' ? "-->" : "]]>";
            at = text.indexOf('<', text.indexOf(end, at + 1 + end.length()));
        }
        for (char c = text.charAt(at); c != '>'; c = text.charAt(++at)) {
            if (c == '"' || c == '\'') {
                at = text.indexOf(c, at + 1);
            }
        }
        return at + 1;
    }

    boolean isEmptyTagEndingAt(int end) {
        return text.charAt(end - 2) == '/';
    }

    /** The start tag of an element, given where it ends. No attribute value can hold a {@code <}. */
    @Nullable
    Tag tagEndingAt(int line, int column, String lexicalName) {
        if (line < 1 || line > lineStarts.length || column < 1) {
            return null;
        }
        int start = text.lastIndexOf('<', lineStarts[line - 1] + column - 2);
        return start >= 0 && text.startsWith(lexicalName, start + 1) ? new Tag(this, start) : null;
    }

    private Markup.Attribute attribute(int tag, Name name, String value) {
        int at = tag;
        while (true) {
            int equals = text.indexOf('=', at);
            int open = equals + 1;
            while (open < text.length() && XmlChars.isSpace(text.charAt(open))) {
                open++;
            }
            int close = equals < 0 || open == text.length() ? -1 : text.indexOf(text.charAt(open), open + 1);
            String before = close < 0 ? "" : XmlChars.trim(text.substring(at, equals));
            if (close < 0 || before.indexOf('>') >= 0) {
                // The attribute is a default from the DTD.
                Location location = locate(tag);
                return new Markup.Attribute(location, name, value, offset -> location);
            }
            int gap = before.length() - name.lexical().length() - 1;
            if (before.endsWith(name.lexical()) && (gap < 0 || XmlChars.isSpace(before.charAt(gap)))) {
                Location location = locate(text.lastIndexOf(name.lexical(), equals));
                return new Markup.Attribute(location, name, value, places(open + 1, close, value.length()));
            }
            at = close + 1;
        }
    }

    /** Takes each reference for one character, which is right for all but the entities of a DTD. */
    private IntFunction<Location> places(int start, int end, int length) {
        if (end - start == length) {
            return offset -> locate(start + offset);
        }
        int[] offsets = new int[length + 1];
        int at = start;
        for (int i = 0; i <= length; i++) {
            offsets[i] = at;
            if (at < end) {
                at = text.charAt(at) == '&' ? Math.max(at, text.indexOf(';', at)) + 1 : at + 1;
            }
        }
        return offset -> locate(offsets[offset]);
    }

    Location locate(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(systemId, line + 1, offset - lineStarts[line] + 1);
    }
}
