package dev.sinter.libxslt;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A result, written so that two which differ only where XSLT leaves a serializer free are equal: in how it declares the
 * encoding, in escaping, in prefixes, in the order of attributes, in generated ids, and in indentation.
 *
 * @param properties those of {@code xsl:output}
 */
record Serialized(String text, Map<String, String> properties) {
    private static final Pattern DECLARATION = Pattern.compile("\\A\uFEFF?(<\\?xml\\s[^>]*>\\n?)?");
    private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE\\s[^>]*>\\n?");
    private static final Pattern HTML = Pattern.compile("(?is)\\s*(<[!?][^>]*>\\s*)*<html(?![^>]*xmlns=)[\\s>].*");

    /** As libxslt and Sinter make them. */
    private static final Pattern GENERATED_ID = Pattern.compile("id[mp]?\\d+(ns\\w*)?\\b|d\\d+n\\d+\\b");

    private static final Pattern ENCODING_META =
            Pattern.compile("<meta (http-equiv=\"Content-Type\" content=\"[^\"]*; charset=|charset=\")[^\"]*\" ?/?>");
    private static final Pattern EMPTY_TAG = Pattern.compile("<((?!br\\b)[\\w:]+)([^<>]*)/>");

    static Serialized of(byte[] bytes, Map<String, String> properties) {
        return new Serialized(
                new String(bytes, Charset.forName(properties.getOrDefault("encoding", "UTF-8"))), properties);
    }

    /** libxslt's results were recorded with relative file names, so the URIs in them are relative. */
    Serialized relativeTo(Path folder) {
        return new Serialized(text.replace(folder.toFile().toURI().toString(), ""), properties);
    }

    /** Without blank lines, and the space that starts a line. */
    Serialized compacted() {
        return new Serialized(text.replaceAll("\\n\\s*", "\n"), properties);
    }

    String canonical() {

        String method = properties.getOrDefault("method", HTML.matcher(text).matches() ? "html" : "xml");
        if (method.equals("text")) {
            return numberIds(text);
        }
        String content = ENCODING_META
                .matcher(DECLARATION.matcher(text).replaceFirst(""))
                .replaceFirst("")
                .strip();
        Matcher doctype = DOCTYPE.matcher(content);
        StringBuilder outline = new StringBuilder(
                doctype.find() ? doctype.group().replaceAll("\\s+", " ").strip() : "");
        content = doctype.replaceFirst("").strip();
        boolean isHtml = method.equals("html");
        Node root = isHtml
                ? new W3CDom()
                        .namespaceAware(false)
                        .fromJsoup(Jsoup.parse(EMPTY_TAG.matcher(content).replaceAll("<$1$2></$1>")))
                : parse(content);
        if (root == null) {
            return numberIds(outline + content);
        }
        // libxslt puts line breaks in HTML even where it does not indent.
        writeChildren(
                root,
                Set.of(""),
                isHtml || properties.getOrDefault("indent", "no").equals("yes"),
                outline);
        return numberIds(outline.toString());
    }

    /** Null for what is no XML, as unescaped output can be. */
    private static Node parse(String content) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setCoalescing(true);
            factory.setNamespaceAware(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader("<result>" + content + "</result>")))
                    .getDocumentElement();
        } catch (SAXException illFormed) {
            return null;
        } catch (IOException | ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static void writeChildren(Node parent, Set<String> declared, boolean isIndented, StringBuilder outline) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                writeElement(element, declared, isIndented, outline);
            } else if (!(node instanceof Text)) {
                outline.append("<" + node.getNodeName() + " " + node.getNodeValue() + ">");
            } else if (!node.getNodeValue().isBlank()
                    || !(isIndented || parent.getParentNode() == parent.getOwnerDocument())) {
                String text = node.getNodeValue().replace("&", "&amp;").replace("<", "&lt;");
                outline.append(text);
            }
        }
    }

    /** A namespace declaration counts where it brings a URI into scope. */
    private static void writeElement(Element element, Set<String> outer, boolean isIndented, StringBuilder outline) {
        Set<String> attributes = new TreeSet<>();
        Set<String> declared = new HashSet<>(outer);
        NamedNodeMap written = element.getAttributes();
        for (int i = 0; i < written.getLength(); i++) {
            Node attribute = written.item(i);
            if (!attribute.getNodeName().matches("xmlns(:.*)?")) {
                attributes.add(nameOf(attribute) + "=" + attribute.getNodeValue());
            } else if (declared.add(attribute.getNodeValue())) {
                attributes.add("xmlns=" + attribute.getNodeValue());
            }
        }
        outline.append("<" + nameOf(element) + attributes + ">");
        writeChildren(element, declared, isIndented, outline);
        outline.append("</>");
    }

    private static String nameOf(Node node) {
        return node.getNamespaceURI() == null
                ? node.getNodeName()
                : "{" + node.getNamespaceURI() + "}" + node.getLocalName();
    }

    static String numberIds(String text) {
        Map<String, String> numbers = new HashMap<>();
        return GENERATED_ID
                .matcher(text)
                .replaceAll(id -> numbers.computeIfAbsent(id.group(), first -> "id#" + numbers.size()));
    }

    /** The place where two results part, if they do. */
    Optional<String> differenceFrom(Serialized expected) {
        String wanted = expected.canonical();
        String found = canonical();
        int at = Arrays.mismatch(wanted.toCharArray(), found.toCharArray());
        return at < 0
                ? Optional.empty()
                : Optional.of("expected [" + around(wanted, at) + "] but found [" + around(found, at) + "]");
    }

    private static String around(String text, int at) {
        return text.substring(Math.max(0, at - 30), Math.min(text.length(), at + 60))
                .replace("\n", "\\n");
    }
}
