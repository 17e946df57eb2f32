package dev.sinter.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A serialized result without its layout, as a line for each tag and text. What a serializer may choose is gone: the
 * order of attributes, the form of references and empty tags, and the whitespace that indenting may change.
 */
final class Outline {
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml (?:[^>]*encoding=\"([^\"]+)\")?[^>]*>");
    private static final Pattern DOCTYPE = Pattern.compile("<!DOCTYPE[^>]*>");

    /** The HTML elements next to which a space shows. */
    private static final Set<String> INLINE = Set.of(
            "a", "abbr", "acronym", "b", "big", "cite", "code", "em", "font", "i", "img", "kbd", "q", "samp", "small",
            "span", "strong", "sub", "sup", "tt", "u", "var");

    private final StringBuilder lines = new StringBuilder();
    private final StringBuilder text = new StringBuilder();

    private Outline() {}

    /** A result with an XML declaration must be well-formed, though it may have several roots; any other is HTML. */
    static String of(byte[] result, boolean indents) {
        Outline outline = new Outline();
        Matcher declaration = DECLARATION.matcher(new String(result, StandardCharsets.ISO_8859_1));
        try {
            if (declaration.lookingAt()) {
                Charset charset = Charset.forName(Objects.requireNonNullElse(declaration.group(1), "UTF-8"));
                String content = new String(result, declaration.end(), result.length - declaration.end(), charset);
                outline.readXml(content, indents);
            } else {
                Jsoup.parse(new ByteArrayInputStream(result), null, "").traverse(outline.new HtmlReader());
            }
        } catch (IOException | SAXException | ParserConfigurationException failure) {
            throw new IllegalArgumentException("the result cannot be read: " + failure.getMessage(), failure);
        }
        return outline.lines.toString();
    }

    private void readXml(String content, boolean indents)
            throws IOException, SAXException, ParserConfigurationException {
        Matcher doctype = DOCTYPE.matcher(content);
        String body = content;
        if (doctype.find()) {
            line(doctype.group().replaceAll("\\s+", " "));
            body = doctype.replaceFirst("");
        }
        XmlReader handler = new XmlReader(indents);
        XMLReader reader =
                SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        // Later JDKs allow only 100 levels.
        reader.setProperty("jdk.xml.maxElementDepth", "0");
        reader.setContentHandler(handler);
        reader.setErrorHandler(handler);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
        reader.parse(new InputSource(new StringReader("<result>" + body.strip() + "</result>")));
    }

    private void line(String line) {
        lines.append(line.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r"))
                .append('\n');
    }

    private void flush(String keptText) {
        if (!keptText.isEmpty()) {
            line('"' + keptText + '"');
        }
        text.setLength(0);
    }

    private final class XmlReader extends DefaultHandler2 {
        private final boolean indents;
        private final Map<String, String> attached = new TreeMap<>();

        XmlReader(boolean indents) {
            this.indents = indents;
        }

        private void markup(String markup) {
            flush(indents && text.toString().isBlank() ? "" : text.toString());
            line(markup);
        }

        @Override
        public void startPrefixMapping(String prefix, String uri) {
            attached.put("xmlns:" + prefix, uri);
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes attributes) {
            for (int i = 0; i < attributes.getLength(); i++) {
                attached.put(attributes.getQName(i), attributes.getValue(i));
            }
            markup("<" + name + " " + attached + ">");
            attached.clear();
        }

        @Override
        public void endElement(String uri, String local, String name) {
            markup("</" + name + ">");
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void comment(char[] characters, int start, int length) {
            markup("<!--" + new String(characters, start, length) + "-->");
        }

        @Override
        public void processingInstruction(String target, String data) {
            markup("<?" + target + " " + data + "?>");
        }
    }

    private final class HtmlReader implements NodeVisitor {
        private boolean afterInline;
        private int preformatted;

        private void markup(String markup, boolean isInline) {
            String kept = text.toString();
            if (preformatted == 0) {
                kept = kept.replaceAll("\\s+", " ");
                kept = afterInline ? kept : kept.stripLeading();
                kept = isInline ? kept : kept.stripTrailing();
            }
            flush(kept);
            line(markup);
            afterInline = isInline;
        }

        @Override
        public void head(Node node, int depth) {
            if (node instanceof Element element && !isEncodingNote(element)) {
                Map<String, String> attributes = new TreeMap<>();
                for (Attribute attribute : element.attributes()) {
                    // A browser ignores the space around a URL.
                    boolean isUrl = attribute.getKey().equals("href")
                            || attribute.getKey().equals("src");
                    attributes.put(
                            attribute.getKey(), isUrl ? attribute.getValue().strip() : attribute.getValue());
                }
                markup("<" + element.normalName() + " " + attributes + ">", INLINE.contains(element.normalName()));
                preformatted += element.nameIs("pre") ? 1 : 0;
            } else if (node instanceof TextNode part) {
                text.append(part.getWholeText());
            } else if (node instanceof DataNode part) {
                text.append(part.getWholeData());
            } else if (node instanceof Comment comment) {
                markup("<!--" + comment.getData() + "-->", false);
            } else if (node instanceof DocumentType type && !(type.publicId() + type.systemId()).isEmpty()) {
                line("<!DOCTYPE " + type.publicId() + " " + type.systemId() + ">");
            }
        }

        @Override
        public void tail(Node node, int depth) {
            if (node instanceof Element element && !isEncodingNote(element)) {
                markup("</" + element.normalName() + ">", INLINE.contains(element.normalName()));
                preformatted -= element.nameIs("pre") ? 1 : 0;
            }
        }

        /** It has done its work in decoding the result, and HTML 4 and 5 spell it differently. */
        private boolean isEncodingNote(Element element) {
            return element.nameIs("meta")
                    && (element.hasAttr("charset") || element.attr("http-equiv").equalsIgnoreCase("Content-Type"));
        }
    }
}
