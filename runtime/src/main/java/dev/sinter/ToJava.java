package dev.sinter;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BinaryValue;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.FloatValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts values to Java, as {@link Value#toJava} says. */
record ToJava(@Nullable Run origin) {
    @Nullable
    Object value(Sequence items) {
        if (items.size() < 2) {
            return items.size() == 0 ? null : item(items.get(0));
        }
        List<Object> list = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            list.add(item(items.get(i)));
        }
        return list;
    }

    private Object item(Item item) {
        if (item instanceof MapItem map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.entries().forEach(entry -> entries.put(atomic(entry.key()), value(entry.value())));
            return entries;
        } else if (item instanceof ArrayItem array) {
            List<@Nullable Object> members = new ArrayList<>();
            array.members().forEach(member -> members.add(value(member)));
            return members;
        } else if (item instanceof Node node && node.tree().kind(node.index()) == Kind.DOCUMENT) {
            return Document.copyOf(node.tree());
        }
        return item instanceof Atomic value ? atomic(value) : new Value(item, origin);
    }

    private static Object atomic(Atomic value) {
        if (value instanceof BooleanValue) {
            return value.isTrue();
        } else if (value instanceof IntegerValue integer) {
            return integer.fitsLong() ? (Object) integer.longValue() : integer.bigValue();
        } else if (value instanceof DecimalValue decimal) {
            return decimal.decimal();
        } else if (value instanceof Numeric number) {
            return number instanceof FloatValue ? (Object) number.floatValue() : (Object) number.number();
        } else if (value instanceof QNameValue qname) {
            Name name = qname.name();
            return new javax.xml.namespace.QName(name.uri(), name.local(), name.prefix());
        } else if (value instanceof BinaryValue) {
            return java.util.HexFormat.of()
                    .parseHex(Casts.cast(value, AtomicType.HEX_BINARY, Namespaces.NONE)
                            .string());
        }
        return Objects.requireNonNullElse(JavaTimes.java(value), value.string());
    }
}
