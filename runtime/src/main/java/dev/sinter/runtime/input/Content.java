package dev.sinter.runtime.input;

import java.nio.file.Files;

import dev.sinter.runtime.tree.TreeBuilder;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A whole document in memory, so that it can be read more than once. */
sealed interface Content {
    /** What happens at the end of the input. */
    interface End {
        /** Returns -1, as a stream does. */
        int reached();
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
            InputSource input =
                    new InputSource(new FilterInputStream(new ByteArrayInputStream(buffer.bytes, 0, buffer.length)) {
                        @Override
                        public int read(byte[] into, int start, int length) throws IOException {
                            int count = super.read(into, start, length);
                            return count < 0 ? atEnd.reached() : count;
                        }
                    });
            input.setEncoding(encoding);
            return input;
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

    record Characters(String text) implements Content {
        @Override
        public boolean scanInto(TreeBuilder builder, Dtd.@Nullable Files files) {
            return !hasLoneSurrogate() && XmlScanner.scan(InputBuffer.of(text), true, files, builder);
        }

        /** Encoding would turn one into a question mark. */
        private boolean hasLoneSurrogate() {
            for (int i = 0; i < text.length(); i++) {
                if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i++))) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public InputSource toInputSource(End atEnd) {
            return new InputSource(new StringReader(text) {
                @Override
                public int read(char[] into, int start, int length) throws IOException {
                    int count = super.read(into, start, length);
                    return count < 0 ? atEnd.reached() : count;
                }
            });
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public String roughText() {
            return text;
        }
    }
}
