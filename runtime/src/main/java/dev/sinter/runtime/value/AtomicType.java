package dev.sinter.runtime.value;

import org.jspecify.annotations.Nullable;

/** The built-in atomic types (Data Model 3.1, 2.7.2), and the unions {@code xs:numeric} and {@code xs:error}. */
public enum AtomicType implements ItemType, SimpleType {
    ANY_ATOMIC("anyAtomicType", null),
    UNTYPED_ATOMIC("untypedAtomic", ANY_ATOMIC),
    STRING("string", ANY_ATOMIC),
    NORMALIZED_STRING("normalizedString", STRING),
    TOKEN("token", NORMALIZED_STRING),
    LANGUAGE("language", TOKEN),
    NMTOKEN("NMTOKEN", TOKEN),
    NAME("Name", TOKEN),
    NCNAME("NCName", NAME),
    ID("ID", NCNAME),
    IDREF("IDREF", NCNAME),
    ENTITY("ENTITY", NCNAME),
    ANY_URI("anyURI", ANY_ATOMIC),
    BOOLEAN("boolean", ANY_ATOMIC),
    NUMERIC("numeric", ANY_ATOMIC),
    DOUBLE("double", NUMERIC),
    FLOAT("float", NUMERIC),
    DECIMAL("decimal", NUMERIC),
    INTEGER("integer", DECIMAL),
    NON_POSITIVE_INTEGER("nonPositiveInteger", INTEGER),
    NEGATIVE_INTEGER("negativeInteger", NON_POSITIVE_INTEGER),
    LONG("long", INTEGER),
    INT("int", LONG),
    SHORT("short", INT),
    BYTE("byte", SHORT),
    NON_NEGATIVE_INTEGER("nonNegativeInteger", INTEGER),
    POSITIVE_INTEGER("positiveInteger", NON_NEGATIVE_INTEGER),
    UNSIGNED_LONG("unsignedLong", NON_NEGATIVE_INTEGER),
    UNSIGNED_INT("unsignedInt", UNSIGNED_LONG),
    UNSIGNED_SHORT("unsignedShort", UNSIGNED_INT),
    UNSIGNED_BYTE("unsignedByte", UNSIGNED_SHORT),
    QNAME("QName", ANY_ATOMIC),
    NOTATION("NOTATION", ANY_ATOMIC),
    DURATION("duration", ANY_ATOMIC),
    YEAR_MONTH_DURATION("yearMonthDuration", DURATION),
    DAY_TIME_DURATION("dayTimeDuration", DURATION),
    DATE_TIME("dateTime", ANY_ATOMIC),
    DATE_TIME_STAMP("dateTimeStamp", DATE_TIME),
    DATE("date", ANY_ATOMIC),
    TIME("time", ANY_ATOMIC),
    G_YEAR_MONTH("gYearMonth", ANY_ATOMIC),
    G_YEAR("gYear", ANY_ATOMIC),
    G_MONTH_DAY("gMonthDay", ANY_ATOMIC),
    G_DAY("gDay", ANY_ATOMIC),
    G_MONTH("gMonth", ANY_ATOMIC),
    HEX_BINARY("hexBinary", ANY_ATOMIC),
    BASE64_BINARY("base64Binary", ANY_ATOMIC),
    /** Has no values. */
    ERROR("error", ANY_ATOMIC);

    private final String localName;

    /** A bit for this type and for each that it derives from, by ordinal. */
    private final long lineage;

    AtomicType(String localName, @Nullable AtomicType base) {
        this.localName = localName;
        this.lineage = (1L << ordinal()) | (base == null ? 0 : base.lineage);
    }

    /** The type with this local name in the XML Schema namespace. */
    public static @Nullable AtomicType named(String localName) {
        for (AtomicType type : values()) {
            if (type.localName.equals(localName)) {
                return type;
            }
        }
        return null;
    }

    @Override
    public String localName() {
        return localName;
    }

    /** Whether this is the other type, or derives from it. */
    public boolean isA(AtomicType other) {
        return ((lineage >> other.ordinal()) & 1) != 0;
    }

    @Override
    public boolean matches(Item item) {
        return item instanceof Atomic atomic && atomic.type().isA(this);
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof AtomicType wider && (isA(wider) || this == ERROR);
    }

    @Override
    public String toString() {
        return "xs:" + localName;
    }
}
