package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.bytes.Spare;
import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Gathers serialized text as UTF-8, whatever the encoding of the result. */
final class Utf8Writer {
    private static final int CAPACITY = 16 << 10;

    /** Up to this length, a string is copied quicker than it is encoded. */
    private static final int SHORT = 12;

    private static final class Block extends Spare.Buffer {
        final byte[] bytes = new byte[CAPACITY];
    }

    private static final Spare<Block> SPARE = new Spare<>() {
        @Override
        protected Block create() {
            return new Block();
        }
    };

    private final Target target;
    private final Block block = SPARE.borrow();
    private byte[] bytes = block.bytes;
    private int size;

    /** The size just after the last {@link #endStartTag}, until the next flush. */
    private int afterStartTag = -1;

    Utf8Writer(Target target) {
        this.target = target;
    }

    boolean canEncode(int character) {
        return target.canEncode(character);
    }

    void write(char ascii) {
        reserve(1)[size++] = (byte) ascii;
    }

    void write(byte[] utf8) {
        write(utf8, 0, utf8.length);
    }

    void write(byte[] utf8, int start, int end) {
        int length = end - start;
        System.arraycopy(utf8, start, reserve(length), size, length);
        size += length;
    }

    void write(Chunk chunk) {
        size = chunk.copyTo(reserve(chunk.length() + Chunk.SLACK), size);
    }

    void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    void writeCharacter(int character) {
        size = Utf8.encode(character, reserve(Utf8.LONGEST), size);
    }

    /** Writes <code>&lt;name</code>. */
    void beginStartTag(Name name) {
        Chunk chunk = name.chunk();
        byte[] out = reserve(chunk.length() + Chunk.SLACK);
        out[size] = '<';
        size = chunk.copyTo(out, size + 1);
    }

    /** Writes a space, the name, and <code>="</code>. */
    void beginAttribute(Name name) {
        Chunk chunk = name.chunk();
        byte[] out = reserve(chunk.length() + Chunk.SLACK);
        out[size] = ' ';
        int at = chunk.copyTo(out, size + 1);
        out[at] = '=';
        out[at + 1] = '"';
        size = at + 2;
    }

    void endStartTag() {
        write('>');
        afterStartTag = size;
    }

    /** Takes back the end of a start tag if nothing has followed it, and says whether it did. */
    boolean reopenStartTag() {
        if (size != afterStartTag) {
            return false;
        }
        afterStartTag = -1;
        size--;
        return true;
    }

    void endTag(Name name) {
        Chunk chunk = name.chunk();
        byte[] out = reserve(chunk.length() + Chunk.SLACK);
        out[size] = '<';
        out[size + 1] = '/';
        int at = chunk.copyTo(out, size + 2);
        out[at] = '>';
        size = at + 1;
    }

    void newLine(int indentation) {
        byte[] out = reserve(1 + indentation + Words.SIZE);
        out[size++] = '\n';
        for (int i = 0; i < indentation; i += Words.SIZE) {
            Words.set(out, size + i, 0x2020202020202020L);
        }
        size += indentation;
    }

    /** Copies text up to the first byte that may need escaping, and returns that byte's index. */
    int writePlain(byte[] utf8, int start, int end, boolean inAttribute) {
        byte[] out = reserve(end - start + Words.SIZE);
        int at = start;
        // The JIT cannot count this loop, and so spares it a preparation that costs more than most texts do.
        while (true) {
            long word = at <= utf8.length - Words.SIZE ? Words.get(utf8, at) : Words.getLast(utf8, at);
            Words.set(out, size, word);
            long passed = Words.isPlainText(word) & ~Words.atLeast(word, 0x7F);
            if (inAttribute) {
                passed &= Words.atLeast(word, ' ') & Words.isNot(word, '"');
            }
            int plain = Words.countBefore(Words.stops(word, passed));
            if (plain >= end - at) {
                size += end - at;
                return end;
            }
            if (plain < Words.SIZE) {
                size += plain;
                return at + plain;
            }
            size += Words.SIZE;
            at += Words.SIZE;
        }
    }

    /** Copies a string if it is short and needs no escaping anywhere, and says whether it did. */
    boolean writeIfPlain(String text) {
        int length = text.length();
        if (length > SHORT) {
            return false;
        }
        byte[] out = reserve(SHORT);
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (!Escaper.isPlain(c)) {
                return false;
            }
            out[size + i] = (byte) c;
        }
        size += length;
        return true;
    }

    private byte[] reserve(int room) {
        if (room > bytes.length - size) {
            drain(room);
        }
        return bytes;
    }

    private void drain(int room) {
        try {
            target.write(bytes, size);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
        size = 0;
        afterStartTag = -1;
        if (room > bytes.length) {
            bytes = new byte[room];
        }
    }

    void finish() {
        drain(0);
        block.giveBack();
        try {
            target.flush();
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private static Fault unwritable(IOException failure) {
        return new Fault(Fault.UNWRITABLE, "cannot write the result: " + failure.getMessage(), failure);
    }
}
