package dev.sinter.runtime.input;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Locator2Impl;
import org.xml.sax.helpers.AttributesImpl;

/** Reports a DOM node as a document of SAX events. The DOM need not be namespace aware, nor declare what it uses. */
final class DomWalker {
    private final EventRepair handler;
    private final Locator2Impl locator;
    private final AttributesImpl attributes = new AttributesImpl();

    DomWalker(EventRepair handler, Locator2Impl locator) {
        this.locator = locator;
        this.handler = handler;
    }

    /** It is a loop, so no depth of tree can overflow the stack. */
    void walk(@Nullable Node root) throws SAXException {
        if (root != null && root.getNodeType() == Node.ELEMENT_NODE) {
            declareInherited(root);
        }
        for (Node node = root; node != null; ) {
            enter(node);
            Node next = node.getFirstChild();
            for (; next == null && node != null; node = node == root ? null : node.getParentNode()) {
                if (node.getNodeType() == Node.ELEMENT_NODE) {
                    handler.endElement("", "", node.getNodeName());
                }
                next = node == root ? null : node.getNextSibling();
            }
            node = next;
        }
    }

    private void declareInherited(Node element) {
        Deque<Node> outermostFirst = new ArrayDeque<>();
        for (Node node = element; node != null; node = node.getParentNode()) {
            outermostFirst.push(node);
        }
        for (Node node : outermostFirst) {
            NamedNodeMap attached = node.getAttributes();
            for (int i = 0; attached != null && i < attached.getLength(); i++) {
                String prefix = EventRepair.declaredPrefix(attached.item(i).getNodeName());
                if (prefix != null) {
                    handler.startPrefixMapping(prefix, attached.item(i).getNodeValue());
                }
            }
        }
    }

    private void enter(Node node) throws SAXException {
        String value = node.getNodeValue() == null ? "" : node.getNodeValue();
        switch (node.getNodeType()) {
            case Node.DOCUMENT_NODE -> locator.setXMLVersion(((org.w3c.dom.Document) node).getXmlVersion());
            case Node.ELEMENT_NODE -> startElement(node);
            case Node.TEXT_NODE -> handler.characters(value.toCharArray(), 0, value.length());
            case Node.CDATA_SECTION_NODE -> {
                handler.startCDATA();
                handler.characters(value.toCharArray(), 0, value.length());
                handler.endCDATA();
            }
            case Node.COMMENT_NODE -> handler.comment(value.toCharArray(), 0, value.length());
            case Node.PROCESSING_INSTRUCTION_NODE -> handler.processingInstruction(node.getNodeName(), value);
            default -> {}
        }
    }

    private void startElement(Node element) throws SAXException {
        boolean isInNoNamespace = element.getLocalName() != null && element.getNamespaceURI() == null;
        if (isInNoNamespace) {
            handler.startPrefixMapping("", "");
        }
        attributes.clear();
        NamedNodeMap attached = element.getAttributes();
        for (int i = 0; i < attached.getLength(); i++) {
            Attr attribute = (Attr) attached.item(i);
            String type = attribute.isId() ? "ID" : "CDATA";
            attributes.addAttribute(attribute.getNamespaceURI(), "", attribute.getName(), type, attribute.getValue());
        }
        handler.startElement(element.getNamespaceURI(), "", element.getNodeName(), attributes);
    }
}
