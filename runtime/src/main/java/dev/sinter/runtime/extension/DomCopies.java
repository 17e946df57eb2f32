package dev.sinter.runtime.extension;

import dev.sinter.Value;
import dev.sinter.runtime.exec.PublicValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Gives Java nodes as DOM nodes: copies, each with all below it and nothing around it. */
final class DomCopies {
    private record Listed(List<Node> nodes) implements NodeList {
        @Override
        public @Nullable Node item(int index) {
            return index >= 0 && index < nodes.size() ? nodes.get(index) : null;
        }

        @Override
        public int getLength() {
            return nodes.size();
        }
    }

    private final Run run;
    private final Document factory;

    DomCopies(Run run) {
        this.run = run;
        try {
            this.factory = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** All the nodes for a {@code NodeList}, and else the first. A document is a fragment, unless the type is {@code Document}. */
    @Nullable
    Object of(Sequence nodes, Class<?> type) {
        if (type == NodeList.class) {
            return new Listed(IntStream.range(0, nodes.size())
                    .mapToObj(i -> copy(nodes.get(i)))
                    .toList());
        }
        Node first = nodes.size() == 0 ? null : copy(nodes.get(0));
        if (first != null && type == Document.class) {
            factory.appendChild(first);
            return factory;
        }
        return first;
    }

    private Node copy(Item item) {
        if (!(item instanceof dev.sinter.runtime.tree.Node node)) {
            return factory.createTextNode(item.string());
        }
        int kind = node.tree().kind(node.index());
        if (kind == Kind.ATTRIBUTE || kind == Kind.NAMESPACE) {
            Name name = node.tree().name(node.index());
            Attr attribute = kind == Kind.ATTRIBUTE
                    ? factory.createAttributeNS(name.uri(), name.lexical())
                    : factory.createAttributeNS(
                            Name.XMLNS_URI, name.local().isEmpty() ? "xmlns" : "xmlns:" + name.local());
            attribute.setValue(node.string());
            return attribute;
        }
        DocumentFragment fragment = factory.createDocumentFragment();
        ((Value) PublicValues.get().wrap(node, run)).writeTo(new DOMResult(fragment), Map.of());
        return kind == Kind.DOCUMENT || !fragment.hasChildNodes()
                ? fragment
                : fragment.removeChild(fragment.getFirstChild());
    }
}
