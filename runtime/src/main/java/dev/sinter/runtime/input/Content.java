package dev.sinter.runtime.input;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A whole document in memory, so that it can be read more than once. */
sealed interface Content {
    InputSource toInputSource();

    /** The text, in which only ASCII need be right. */
    String roughText();

    /** The encoding is one that the caller knows better than the document. */
    @SuppressWarnings("ArrayRecordComponent")
    record Bytes(byte[] bytes, @Nullable String encoding) implements Content {
        @Override
        public InputSource toInputSource() {
            InputSource input = new InputSource(new ByteArrayInputStream(bytes));
            input.setEncoding(encoding);
            return input;
        }

        @Override
        public String roughText() {
            return new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
        }
    }

    record Characters(String text) implements Content {
        @Override
        public InputSource toInputSource() {
            return new InputSource(new StringReader(text));
        }

        @Override
        public String roughText() {
            return text;
        }
    }
}
