package dev.sinter.runtime.bytes;

/** Single characters in UTF-8. */
public final class Utf8 {
    /** The most bytes that a character takes. */
    public static final int LONGEST = 4;

    private Utf8() {}

    /** The length of the character that starts with this byte. */
    public static int length(byte lead) {
        return lead >= 0 ? 1 : lead < (byte) 0xE0 ? 2 : lead < (byte) 0xF0 ? 3 : 4;
    }

    /** The character at an index of well-formed UTF-8. */
    public static int decode(byte[] utf8, int at) {
        int length = length(utf8[at]);
        int character = length == 1 ? utf8[at] : utf8[at] & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            character = character << 6 | (utf8[at + i] & 0x3F);
        }
        return character;
    }

    /** The character that starts with a byte that is not ASCII, or -1 if the bytes are not well-formed. */
    public static int decodeChecked(byte[] bytes, int at) {
        byte lead = bytes[at];
        if (lead < (byte) 0xC2 || lead > (byte) 0xF4) {
            return -1;
        }
        int length = length(lead);
        int character = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if (bytes[at + i] >= (byte) 0xC0) {
                return -1;
            }
            character = character << 6 | (bytes[at + i] & 0x3F);
        }
        return encodedLength(character) == length ? character : -1;
    }

    /** Writes a character, and returns the index after it. */
    public static int encode(int character, byte[] utf8, int at) {
        int length = encodedLength(character);
        int rest = character;
        for (int i = length - 1; i > 0; i--) {
            utf8[at + i] = (byte) (0x80 | (rest & 0x3F));
            rest >>= 6;
        }
        utf8[at] = (byte) (length == 1 ? rest : (0xFF00 >> length) | rest);
        return at + length;
    }

    private static int encodedLength(int character) {
        return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    }
}
