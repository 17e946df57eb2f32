package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Where serialized text ends up. It arrives as UTF-8, in whole characters. */
abstract class Target {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    static Target of(OutputStream stream, OutputFormat format) {
        Charset charset = format.charset;
        if (charset == StandardCharsets.UTF_8) {
            return new Direct(stream, format.byteOrderMark);
        }
        if (charset == StandardCharsets.ISO_8859_1 || charset == StandardCharsets.US_ASCII) {
            return new SingleByteTarget(stream, format.encoding, charset == StandardCharsets.US_ASCII ? 0x7F : 0xFF);
        }
        // The JDK's UTF-16 writes a mark of its own, whether or not one is wanted.
        Writer writer = new OutputStreamWriter(
                stream, charset == StandardCharsets.UTF_16 ? StandardCharsets.UTF_16BE : charset);
        return new Decoding(writer, format, format.byteOrderMark && isUnicode(charset));
    }

    static Target of(Writer writer, OutputFormat format) {
        return new Decoding(writer, format, false);
    }

    private static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-");
    }

    /** What could be a character reference has become one before it gets here. */
    static Fault lacking(String encoding, int character) {
        return new Fault(
                "SERE0008",
                String.format(
                        "%s has no character U+%04X, and no reference can stand for it where it is used",
                        encoding, character));
    }

    abstract boolean canEncode(int character);

    /** It may overwrite the bytes. */
    abstract void write(byte[] utf8, int length) throws IOException;

    abstract void flush() throws IOException;

    private static final class Direct extends Target {
        private final OutputStream stream;
        private boolean owesMark;

        Direct(OutputStream stream, boolean owesMark) {
            this.stream = stream;
            this.owesMark = owesMark;
        }

        @Override
        boolean canEncode(int character) {
            return true;
        }

        @Override
        void write(byte[] utf8, int length) throws IOException {
            if (owesMark) {
                owesMark = false;
                stream.write(BYTE_ORDER_MARK.clone());
            }
            stream.write(utf8, 0, length);
        }

        @Override
        void flush() throws IOException {
            stream.flush();
        }
    }

    private static final class Decoding extends Target {
        private final Writer writer;
        private final String encoding;

        /** Null if the encoding has every character. */
        private final @Nullable CharsetEncoder encoder;

        private boolean owesMark;

        Decoding(Writer writer, OutputFormat format, boolean owesMark) {
            this.writer = writer;
            this.encoding = format.encoding;
            this.encoder = isUnicode(format.charset) ? null : format.charset.newEncoder();
            this.owesMark = owesMark;
        }

        @Override
        boolean canEncode(int character) {
            if (encoder == null || character < 0x80) {
                return true;
            }
            return Character.isBmpCodePoint(character)
                    ? encoder.canEncode((char) character)
                    : encoder.canEncode(Character.toString(character));
        }

        @Override
        void write(byte[] utf8, int length) throws IOException {
            String text = new String(utf8, 0, length, StandardCharsets.UTF_8);
            if (encoder != null && text.length() != length) {
                check(text);
            }
            if (owesMark) {
                owesMark = false;
                writer.write('\uFEFF');
            }
            writer.write(text);
        }

        private void check(String text) {
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) >= 0x80
                        && !Character.isLowSurrogate(text.charAt(i))
                        && !canEncode(text.codePointAt(i))) {
                    throw lacking(encoding, text.codePointAt(i));
                }
            }
        }

        @Override
        void flush() throws IOException {
            writer.flush();
        }
    }
}
