package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import java.nio.charset.StandardCharsets;

/** Text that a stylesheet spells out, encoded once for all runs. */
public final class LiteralText {
    private final String string;
    private final byte[] utf8;
    private final Chunk chunk;
    private final boolean plain;

    public LiteralText(String string) {
        this.string = string;
        this.utf8 = string.getBytes(StandardCharsets.UTF_8);
        this.chunk = new Chunk(utf8);
        boolean safe = true;
        for (byte b : utf8) {
            safe &= (b >= ' ' || b == '\n' || b == '\t') && b != '<' && b != '>' && b != '&' && b != 0x7F;
        }
        this.plain = safe;
    }

    public String string() {
        return string;
    }

    /** The array is shared: do not change it. */
    public byte[] utf8() {
        return utf8;
    }

    Chunk chunk() {
        return chunk;
    }

    /** Whether this is ASCII that no output method escapes in content. */
    public boolean isPlain() {
        return plain;
    }
}
