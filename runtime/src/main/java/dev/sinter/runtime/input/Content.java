package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.TreeBuilder;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** The text of a document, which can be read more than once. */
sealed interface Content {
    /** What happens as the input is read, and at its end. */
    interface End {
        /** Returns -1, as a stream does. */
        int reached();

        void progress(int bytes);
    }

    /** Returns whether the scanner took the document. */
    boolean scanInto(TreeBuilder builder, Dtd.@Nullable Files files);

    /** The parser runs into {@code atEnd} when it asks for more than there is. */
    InputSource toInputSource(End atEnd);

    int length();

    /** The text, in which only ASCII need be right. */
    String roughText();

    /** Says that the content will not be read again. */
    default void release() {}

    /** The encoding is one that the caller knows better than the document. */
    record Bytes(InputBuffer buffer, @Nullable String encoding) implements Content {
        @Override
        public boolean scanInto(TreeBuilder builder, Dtd.@Nullable Files files) {
            return (encoding == null || encoding.equalsIgnoreCase("UTF-8"))
                    && XmlScanner.scan(buffer, encoding != null, files, builder);
        }

        @Override
        public InputSource toInputSource(End atEnd) {
            return noticingEnd(Respelling.forParser(buffer.bytes, buffer.length, encoding), encoding, atEnd);
        }

        @Override
        public int length() {
            return buffer.length;
        }

        @Override
        public String roughText() {
            return new String(buffer.bytes, 0, buffer.length, StandardCharsets.ISO_8859_1).replace("\0", "");
        }

        @Override
        public void release() {
            buffer.giveBack();
        }
    }

    /** A text that is too large to hold, of which a parser reads the given stream. */
    record Large(LargeText text, InputStream in) implements Content {
        @Override
        public boolean scanInto(TreeBuilder builder, Dtd.@Nullable Files files) {
            return false;
        }

        @Override
        public InputSource toInputSource(End atEnd) {
            return noticingEnd(in, text.encoding, atEnd);
        }

        @Override
        public int length() {
            return text.windowBytes;
        }

        /** Only the references to entities, which takes a pass of its own. */
        @Override
        public String roughText() {
            text.keep();
            try (InputStream all = text.bytes()) {
                return StandInDtd.referencesIn(all);
            } catch (IOException failure) {
                throw text.unreadable(failure);
            }
        }
    }

    private static InputSource noticingEnd(InputStream in, @Nullable String encoding, End atEnd) {
        InputSource input = new InputSource(new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int count = super.read(into, start, length);
                atEnd.progress(Math.max(count, 0));
                return count < 0 ? atEnd.reached() : count;
            }
        });
        input.setEncoding(encoding);
        return input;
    }
}
