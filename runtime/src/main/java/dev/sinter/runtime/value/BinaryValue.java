package dev.sinter.runtime.value;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An {@code xs:hexBinary} or an {@code xs:base64Binary}. */
public final class BinaryValue extends Atomic {
    private final AtomicType type;
    private final byte[] octets;

    private BinaryValue(AtomicType type, byte[] octets) {
        this.type = type;
        this.octets = octets;
    }

    /** Takes the array over. */
    public static BinaryValue base64(byte[] octets) {
        return new BinaryValue(AtomicType.BASE64_BINARY, octets);
    }

    static boolean isBinary(AtomicType type) {
        return type == AtomicType.HEX_BINARY || type == AtomicType.BASE64_BINARY;
    }

    /** Null for a text that is not a value of the type. */
    static @Nullable BinaryValue parse(String text, AtomicType type) {
        try {
            if (type == AtomicType.HEX_BINARY) {
                return new BinaryValue(type, HexFormat.of().parseHex(text));
            }
            String packed = Whitespace.replace(text).replace(" ", "");
            BinaryValue value = new BinaryValue(type, Base64.getDecoder().decode(packed));
            // The decoder lets missing padding and stray last bits pass; XML Schema does not.
            return value.string().equals(packed) ? value : null;
        } catch (IllegalArgumentException invalid) {
            return null;
        }
    }

    BinaryValue as(AtomicType target) {
        return new BinaryValue(target, octets);
    }

    int compare(BinaryValue other) {
        return Arrays.compareUnsigned(octets, other.octets);
    }

    @Override
    public AtomicType type() {
        return type;
    }

    @Override
    public int valueHash() {
        return Arrays.hashCode(octets);
    }

    @Override
    public String string() {
        return type == AtomicType.HEX_BINARY
                ? HexFormat.of().withUpperCase().formatHex(octets)
                : Base64.getEncoder().encodeToString(octets);
    }
}
