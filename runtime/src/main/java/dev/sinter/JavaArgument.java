package dev.sinter;

import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import org.w3c.dom.Element;

/** The Java value of a stylesheet parameter. It is converted only if the stylesheet asks for it. */
record JavaArgument(Object value, Resources resources) implements Invocation.Argument {
    @Override
    public Sequence in(Run run) {
        ItemList items = new ItemList();
        add(value, items, run);
        return items.size() == 1 ? items.get(0) : items;
    }

    private void add(Object part, ItemList items, Run run) {
        if (part instanceof Collection<?> members) {
            for (Object member : members) {
                if (member != null) {
                    add(member, items, run);
                }
            }
        } else if (part instanceof Document document) {
            items.add(new Node(run.adopt(document.tree()), 0));
        } else if (part instanceof Source source) {
            items.add(new Node(resources.parse(source, run.forest()), 0));
        } else if (part instanceof org.w3c.dom.Node node) {
            items.add(item(node, run));
        } else if (part instanceof org.w3c.dom.NodeList nodes) {
            for (int i = 0; i < nodes.getLength(); i++) {
                items.add(item(nodes.item(i), run));
            }
        } else {
            items.add(atomic(part));
        }
    }

    private Item item(org.w3c.dom.Node node, Run run) {
        if (node.getNodeValue() != null) {
            return StringValue.untyped(node.getNodeValue());
        }
        return new Node(resources.parse(new DOMSource(node), run.forest()), node instanceof Element ? 1 : 0);
    }

    private static Atomic atomic(Object part) {
        if (part instanceof Boolean truth) {
            return BooleanValue.of(truth);
        }
        if (part instanceof Long || part instanceof Integer || part instanceof Short || part instanceof Byte) {
            return IntegerValue.of(((Number) part).longValue());
        }
        if (part instanceof BigInteger integer) {
            return IntegerValue.of(integer);
        }
        if (part instanceof BigDecimal decimal) {
            return DecimalValue.of(decimal);
        }
        return part instanceof Number number
                ? DoubleValue.of(number.doubleValue())
                : StringValue.untyped(part.toString());
    }
}
