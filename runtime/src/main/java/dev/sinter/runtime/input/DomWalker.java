package dev.sinter.runtime.input;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Reports a DOM node as a document of SAX events. The DOM need not be namespace aware, nor declare what it uses. */
final class DomWalker {
    private record Open(
            Name name, Namespaces inScope, @Nullable Open parent) {}

    private final DefaultHandler2 handler;
    private final String uri;
    private Open open = new Open(Name.NONE, Namespaces.NONE, null);
    private Namespaces inherited = Namespaces.NONE;

    DomWalker(DefaultHandler2 handler, String uri) {
        this.handler = handler;
        this.uri = uri;
    }

    /** It is a loop, so no depth of tree can overflow the stack. */
    void walk(@Nullable Node root) throws SAXException {
        LocatorImpl locator = new LocatorImpl();
        locator.setSystemId(uri);
        handler.setDocumentLocator(locator);
        handler.startDocument();
        inherited = root == null ? Namespaces.NONE : declaredAbove(root);
        for (Node node = root; node != null; ) {
            enter(node);
            Node next = node.getFirstChild();
            for (; next == null && node != null; node = node == root ? null : node.getParentNode()) {
                leave(node);
                next = node == root ? null : node.getNextSibling();
            }
            node = next;
        }
        handler.endDocument();
    }

    private static Namespaces declaredAbove(Node node) {
        Deque<Node> ancestors = new ArrayDeque<>();
        for (Node above = node.getParentNode(); above != null; above = above.getParentNode()) {
            ancestors.push(above);
        }
        Namespaces inScope = Namespaces.NONE;
        for (Node ancestor : ancestors) {
            inScope = withDeclarations(inScope, ancestor.getAttributes());
        }
        return inScope;
    }

    private static Namespaces withDeclarations(Namespaces outer, @Nullable NamedNodeMap attributes) {
        Namespaces inScope = outer;
        for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            if (isDeclaration(attribute)) {
                String name = attribute.getNodeName();
                inScope = inScope.with(name.substring(Math.min(name.length(), 6)), attribute.getNodeValue());
            }
        }
        return inScope;
    }

    private static boolean isDeclaration(Node attribute) {
        return attribute.getNodeName().equals("xmlns")
                || attribute.getNodeName().startsWith("xmlns:");
    }

    private void enter(Node node) throws SAXException {
        String value = node.getNodeValue() == null ? "" : node.getNodeValue();
        switch (node.getNodeType()) {
            case Node.ELEMENT_NODE -> startElement(node);
            case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> handler.characters(value.toCharArray(), 0, value.length());
            case Node.COMMENT_NODE -> handler.comment(value.toCharArray(), 0, value.length());
            case Node.PROCESSING_INSTRUCTION_NODE -> handler.processingInstruction(node.getNodeName(), value);
            default -> {}
        }
    }

    private void startElement(Node element) throws SAXException {
        NamedNodeMap attached = element.getAttributes();
        Namespaces inScope = withDeclarations(open.parent == null ? inherited : open.inScope, attached);
        Name name = name(element, inScope, Objects.requireNonNull(inScope.uriOf("")));
        inScope = inScope.with(name.prefix(), name.uri());
        AttributesImpl attributes = new AttributesImpl();
        for (int i = 0; i < attached.getLength(); i++) {
            Attr attribute = (Attr) attached.item(i);
            if (!isDeclaration(attribute)) {
                Name own = name(attribute, inScope, "");
                for (int suffix = 0; !own.uri().isEmpty() && !isFree(own, inScope); suffix++) {
                    own = own.withPrefix("ns" + suffix);
                }
                inScope = own.uri().isEmpty() ? inScope : inScope.with(own.prefix(), own.uri());
                String type = attribute.isId() ? "ID" : "CDATA";
                attributes.addAttribute(own.uri(), own.local(), own.lexical(), type, attribute.getValue());
            }
        }
        for (String prefix : inScope.prefixesChangedFrom(open.inScope)) {
            handler.startPrefixMapping(prefix, Objects.requireNonNull(inScope.uriOf(prefix)));
        }
        open = new Open(name, inScope, open);
        handler.startElement(name.uri(), name.local(), name.lexical(), attributes);
    }

    private static boolean isFree(Name attribute, Namespaces inScope) {
        return !attribute.prefix().isEmpty() && (inScope.uriOf(attribute.prefix()) == null || inScope.binds(attribute));
    }

    private static Name name(Node node, Namespaces inScope, String defaultUri) throws SAXException {
        if (node.getLocalName() != null) {
            String prefix = Objects.requireNonNullElse(node.getPrefix(), "");
            return new Name(prefix, Objects.requireNonNullElse(node.getNamespaceURI(), ""), node.getLocalName());
        }
        Name name = inScope.expand(node.getNodeName(), defaultUri);
        if (name == null) {
            throw new SAXException("the prefix of " + node.getNodeName() + " is not declared");
        }
        return name;
    }

    private void leave(Node node) throws SAXException {
        if (node.getNodeType() == Node.ELEMENT_NODE) {
            Open closed = open;
            open = Objects.requireNonNull(closed.parent);
            handler.endElement(closed.name.uri(), closed.name.local(), closed.name.lexical());
            for (String prefix : closed.inScope.prefixesChangedFrom(open.inScope)) {
                handler.endPrefixMapping(prefix);
            }
        }
    }
}
