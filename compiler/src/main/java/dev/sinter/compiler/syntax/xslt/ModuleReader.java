package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds a module's {@link Markup} from SAX events, and strips its whitespace (XSLT 3.0, 4.3, steps 1 to 3). */
final class ModuleReader extends DefaultHandler2 {
    /** An element whose end is still to come; {@code entity} is the URI of the file that it stands in. */
    private record Open(Markup.Element element, String entity, boolean preservesSpace) {}

    private final ModuleText file;
    private final String systemId;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> declared = new LinkedHashMap<>();
    private Locator locator = new LocatorImpl();
    private Location textStart;
    private int entityDepth;

    private ModuleReader(ModuleText file, String systemId) {
        this.file = file;
        this.systemId = systemId;
        this.textStart = new Location(systemId, 0, 0);
        Markup.Element document =
                new Markup.Element(textStart, Name.NONE, Namespaces.NONE, systemId, List.of(), new ArrayList<>());
        open.push(new Open(document, systemId, false));
    }

    /** Returns the outermost element. */
    static Markup.Element read(Source source, Resources resources) {
        ModuleText.Opened opened = ModuleText.open(source);
        ModuleReader reader = new ModuleReader(opened.text(), Resources.uriOf(source));
        Tree tree = resources.parseModule(opened.source(), reader, opened.text().isKnown());
        if (tree != null) {
            new TreeReplay(tree, opened.text(), reader).run();
        }
        Markup.Element document = reader.open.getLast().element();
        for (Markup child : document.children()) {
            if (child instanceof Markup.Element element) {
                return element;
            }
        }
        throw new SinterException("XTSE0165", "the stylesheet is empty", document.location());
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startEntity(String name) {
        entityDepth++;
    }

    @Override
    public void endEntity(String name) {
        entityDepth--;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) {
        endText();
        Open parent = open.getFirst();
        Namespaces namespaces = parent.element().namespaces();
        for (Map.Entry<String, String> binding : declared.entrySet()) {
            namespaces = namespaces.with(binding.getKey(), binding.getValue());
        }
        declared.clear();

        ModuleText.Tag tag =
                entityDepth > 0 ? null : file.tagEndingAt(locator.getLineNumber(), locator.getColumnNumber(), lexical);
        Location location = tag == null ? here() : tag.location();
        String entity = location.systemId();
        String outerBase = entity.equals(parent.entity()) ? parent.element().baseUri() : entity;
        String base = attributes.getValue(Name.XML_URI, "base");
        Markup.Element element = new Markup.Element(
                location,
                name(uri, local, lexical),
                namespaces,
                base == null ? outerBase : Resources.absoluteAsWritten(base, outerBase),
                attributes(attributes, tag, location),
                new ArrayList<>());
        parent.element().children().add(element);
        String space = attributes.getValue(Name.XML_URI, "space");
        open.push(new Open(
                element,
                entity,
                space == null ? parent.preservesSpace() : XmlChars.trim(space).equals("preserve")));
        textStart = here();
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
        endText();
        open.pop();
        textStart = here();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    private void endText() {
        if (!text.isEmpty()) {
            Open parent = open.getFirst();
            Markup.Text node = new Markup.Text(textStart, text.toString());
            if (!node.isSpace() || parent.preservesSpace() || parent.element().is("text")) {
                parent.element().children().add(node);
            }
            text.setLength(0);
        }
    }

    /** An internal entity has no file and no lines of its own, so what it holds is where the last tag ended. */
    private Location here() {
        String entity = entityDepth == 0 ? systemId : locator.getSystemId();
        if (entity == null || (entityDepth > 0 && entity.equals(systemId))) {
            return textStart;
        }
        return new Location(entity, Math.max(0, locator.getLineNumber()), Math.max(0, locator.getColumnNumber()));
    }

    private static List<Markup.Attribute> attributes(
            Attributes given, ModuleText.@Nullable Tag tag, Location location) {
        List<Markup.Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < given.getLength(); i++) {
            Name name = name(given.getURI(i), given.getLocalName(i), given.getQName(i));
            if (!given.getQName(i).equals("xmlns") && !name.prefix().equals("xmlns")) {
                String value = given.getValue(i);
                attributes.add(
                        tag == null
                                ? new Markup.Attribute(location, name, value, offset -> location)
                                : tag.attribute(name, value));
            }
        }
        return attributes;
    }

    private static Name name(String uri, String local, String lexical) {
        return new Name(lexical.substring(0, Math.max(0, lexical.indexOf(':'))), uri, local);
    }
}
