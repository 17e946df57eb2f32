package dev.sinter.runtime.value;

import org.jspecify.annotations.Nullable;

/** What a value can be cast to. */
public sealed interface SimpleType permits AtomicType, ListType {
    String localName();

    /** The type with this local name in the XML Schema namespace. */
    static @Nullable SimpleType named(String localName) {
        for (ListType type : ListType.values()) {
            if (type.localName().equals(localName)) {
                return type;
            }
        }
        return AtomicType.named(localName);
    }
}
