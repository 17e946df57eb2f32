package dev.sinter.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSOutput;
import org.xml.sax.SAXException;

/**
 * Makes a larger document of a workload's source, by repeating its records: the outermost elements that have a sibling of the same
 * name. In each further copy, every attribute that holds an ID gets a suffix, so that IDs stay distinct and joins find as many
 * partners as before.
 */
final class Enlargement {
    private final Document document;
    private final Set<String> ids = new HashSet<>();

    /** The records, by parent and name. */
    private final List<List<Element>> lists = new ArrayList<>();

    Enlargement(Path source) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            document = factory.newDocumentBuilder().parse(source.toFile());
        } catch (ParserConfigurationException | SAXException failure) {
            throw new IOException(failure);
        }
        findLists(document.getDocumentElement());
        for (List<Element> list : lists) {
            list.stream()
                    .flatMap(element -> attributes(element).stream())
                    .filter(attribute -> attribute.getLocalName().equals("id"))
                    .forEach(attribute -> ids.add(attribute.getValue()));
        }
    }

    private void findLists(Element parent) {
        Map<String, List<Element>> byName = new LinkedHashMap<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                byName.computeIfAbsent(element.getTagName(), first -> new ArrayList<>())
                        .add(element);
            }
        }
        for (List<Element> namesakes : byName.values()) {
            if (namesakes.size() > 1) {
                lists.add(namesakes);
            } else {
                findLists(namesakes.get(0));
            }
        }
    }

    /** Makes each list so many times as long. */
    Enlargement times(int factor) {
        lists.forEach(list -> extend(list, factor * list.size()));
        return this;
    }

    /** Makes the longest list, such as the lines of an invoice, this long. */
    Enlargement withLongestList(int length) {
        extend(Collections.max(lists, Comparator.comparingInt(List::size)), length);
        return this;
    }

    private void extend(List<Element> list, int length) {
        Node parent = list.get(0).getParentNode();
        Node end = list.get(list.size() - 1).getNextSibling();
        for (int i = list.size(); i < length; i++) {
            Element original = list.get(i % list.size());
            Node before = original.getPreviousSibling();
            if (before != null && before.getNodeType() == Node.TEXT_NODE) {
                parent.insertBefore(before.cloneNode(false), end);
            }
            Element copy = (Element) original.cloneNode(true);
            for (Attr attribute : attributes(copy)) {
                if (ids.contains(attribute.getValue())) {
                    attribute.setValue(attribute.getValue() + "-" + i / list.size());
                }
            }
            parent.insertBefore(copy, end);
        }
    }

    /** Those of an element and of all below it. */
    private static List<Attr> attributes(Element element) {
        List<Attr> all = new ArrayList<>();
        NamedNodeMap own = element.getAttributes();
        for (int i = 0; i < own.getLength(); i++) {
            all.add((Attr) own.item(i));
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                all.addAll(attributes(inner));
            }
        }
        return all;
    }

    /** In UTF-8, and without a document type. */
    Path writeTo(Path file) throws IOException {
        if (document.getDoctype() != null) {
            document.removeChild(document.getDoctype());
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        DOMImplementationLS implementation = (DOMImplementationLS) document.getImplementation();
        try (OutputStream stream = Files.newOutputStream(file)) {
            LSOutput output = implementation.createLSOutput();
            output.setByteStream(stream);
            output.setEncoding("UTF-8");
            implementation.createLSSerializer().write(document, output);
        }
        return file;
    }
}
