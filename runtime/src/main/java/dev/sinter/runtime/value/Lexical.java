package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the lexical forms of the atomic types. Each method returns null for a text that is not one. */
final class Lexical {
    private Lexical() {}

    /** A value of {@code xs:untypedAtomic}, of {@code xs:string}, or of a type derived from that. */
    static @Nullable Atomic text(String text, AtomicType type) {
        if (type == AtomicType.STRING || type == AtomicType.UNTYPED_ATOMIC) {
            return new StringValue(text, type);
        }
        if (type == AtomicType.NORMALIZED_STRING) {
            return new StringValue(Whitespace.replace(text), type);
        }
        String token = Whitespace.collapse(text);
        boolean valid =
                switch (type) {
                    case TOKEN -> true;
                    case LANGUAGE -> LanguageTags.isValid(token);
                    case NMTOKEN -> !token.isEmpty() && XmlChars.isNcName("_" + token.replace(':', '_'));
                    case NAME -> XmlChars.isNcName(token.replace(':', '_'));
                    default -> XmlChars.isNcName(token);
                };
        return valid ? new StringValue(token, type) : null;
    }

    /** A value of any other type. */
    static @Nullable Atomic parse(String spaced, AtomicType type, Namespaces namespaces) {
        String text = XmlChars.trim(spaced);
        if (type.isA(AtomicType.INTEGER)) {
            return isDecimal(text) && text.indexOf('.') < 0 ? Casts.restrict(integer(text), type) : null;
        }
        if (type == AtomicType.DECIMAL) {
            return isDecimal(text) ? DecimalValue.of(new BigDecimal(text)) : null;
        }
        if (type.isA(AtomicType.NUMERIC)) {
            return floating(text, type);
        }
        if (type == AtomicType.BOOLEAN) {
            boolean value = text.equals("true") || text.equals("1");
            return value || text.equals("false") || text.equals("0") ? BooleanValue.of(value) : null;
        }
        if (type == AtomicType.ANY_URI) {
            return StringValue.uri(Whitespace.collapse(text));
        }
        if (type == AtomicType.QNAME) {
            String defaultUri = Objects.requireNonNull(namespaces.uriOf(""));
            Name name = XmlChars.isQName(text) ? namespaces.expand(text, defaultUri) : null;
            return name == null ? null : QNameValue.of(name);
        }
        if (type == AtomicType.ANY_ATOMIC || type == AtomicType.NOTATION) {
            throw new Fault("XPST0080", "nothing can be cast to " + type);
        }
        if (type.isA(AtomicType.DURATION)) {
            return DurationParser.parse(text, type);
        }
        if (BinaryValue.isBinary(type)) {
            return BinaryValue.parse(text, type);
        }
        return CalendarValue.isCalendar(type) ? CalendarParser.parse(text, type) : null;
    }

    private static IntegerValue integer(String text) {
        return text.length() <= 18 ? IntegerValue.of(Long.parseLong(text)) : IntegerValue.of(new BigInteger(text));
    }

    private static @Nullable Atomic floating(String text, AtomicType type) {
        double value = DoubleParser.parse(text);
        if (Double.isNaN(value) && !text.equals("NaN")) {
            return null;
        }
        if (type != AtomicType.FLOAT) {
            return DoubleValue.of(value);
        }
        // Going by way of the double would round twice.
        return FloatValue.of(Double.isFinite(value) ? Float.parseFloat(text) : (float) value);
    }

    private static boolean isDecimal(String text) {
        int digits = 0;
        int point = text.indexOf('.');
        for (int i = text.startsWith("-") || text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (i != point) {
                return false;
            }
        }
        return digits > 0;
    }
}
