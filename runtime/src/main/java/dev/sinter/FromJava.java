package dev.sinter;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BinaryValue;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.FloatValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.JavaObject;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;

/**
 * Converts Java values for one run, as {@link Value#of} says.
 *
 * @param text the type of a text that is not within a map or an array
 */
record FromJava(Run run, AtomicType text) {
    Sequence sequence(@Nullable Object java) {
        ItemList items = new ItemList();
        add(java, items);
        return items.size() == 1 ? items.get(0) : items;
    }

    private void add(@Nullable Object java, ItemList items) {
        if (java instanceof Collection<?> members) {
            for (Object member : members) {
                add(member, items);
            }
        } else if (java instanceof Value value) {
            items.addAll(value.in(run));
        } else if (java instanceof org.w3c.dom.NodeList nodes && !(java instanceof org.w3c.dom.Node)) {
            for (int i = 0; i < nodes.getLength(); i++) {
                items.add(item(nodes.item(i)));
            }
        } else if (java != null) {
            items.add(item(java));
        }
    }

    private Item item(Object java) {
        if (java instanceof String string) {
            return new StringValue(string, text);
        } else if (java instanceof Document document) {
            return new Node(run.adopt(document.tree()), 0);
        } else if (java instanceof Source source) {
            return new Node(run.resources().parse(source, run.forest()), 0);
        } else if (java instanceof org.w3c.dom.Node node) {
            return node.getNodeValue() != null
                    ? StringValue.untyped(node.getNodeValue())
                    : new Node(
                            run.resources().parse(new DOMSource(node), run.forest()),
                            node instanceof org.w3c.dom.Element ? 1 : 0);
        } else if (java instanceof Map<?, ?> entries) {
            MapItem map = MapItem.NONE;
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                map = map.put(MapItem.key(member(entry.getKey())), member(entry.getValue()));
            }
            return map;
        } else if (java instanceof Object[] members) {
            ArrayItem array = ArrayItem.NONE;
            for (Object member : members) {
                array = array.append(member(member));
            }
            return array;
        }
        return atomic(java);
    }

    private Sequence member(@Nullable Object java) {
        return new FromJava(run, AtomicType.STRING)
                .sequence(java instanceof Collection<?> list ? list.toArray() : java);
    }

    private Atomic atomic(Object java) {
        if (java instanceof Boolean truth) {
            return BooleanValue.of(truth);
        } else if (java instanceof Number number) {
            return number(number);
        } else if (java instanceof java.net.URI) {
            return StringValue.uri(java.toString());
        } else if (java instanceof javax.xml.namespace.QName name) {
            return QNameValue.of(new Name(name.getPrefix(), name.getNamespaceURI(), name.getLocalPart()));
        } else if (java instanceof byte[] octets) {
            return BinaryValue.base64(octets.clone());
        }
        Atomic time = JavaTimes.atomic(java);
        return time != null ? time : JavaObject.of(java, text);
    }

    private static Atomic number(Number number) {
        if (number instanceof Long || number instanceof Integer || number instanceof Short || number instanceof Byte) {
            return IntegerValue.of(number.longValue());
        } else if (number instanceof BigInteger integer) {
            return IntegerValue.of(integer);
        } else if (number instanceof BigDecimal decimal) {
            return DecimalValue.of(decimal);
        }
        return number instanceof Float ? FloatValue.of(number.floatValue()) : DoubleValue.of(number.doubleValue());
    }
}
