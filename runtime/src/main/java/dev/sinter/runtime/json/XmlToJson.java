package dev.sinter.runtime.json;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.JsonWriter;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the XML representation of JSON, and writes the text, as {@code fn:xml-to-json} does. */
public final class XmlToJson {
    private final Tree tree;
    private final JsonWriter json;

    private XmlToJson(Tree tree, boolean indents) {
        this.tree = tree;
        this.json = new JsonWriter(indents ? 2 : -1);
    }

    public static String convert(Tree tree, int node, boolean indents) {
        XmlToJson converter = new XmlToJson(tree, indents);
        converter.value(tree.kind(node) == Kind.DOCUMENT ? converter.onlyElement(node) : node, true);
        return converter.json.finish();
    }

    private int onlyElement(int document) {
        int element = nextElement(document, tree.firstChild(document));
        int end = tree.end(document);
        if (element == end || nextElement(document, tree.end(element)) != end) {
            throw invalid("the document must have exactly one element");
        }
        return element;
    }

    /** The first element among the children from one on, or else the parent's end. Only whitespace may be passed. */
    private int nextElement(int parent, int from) {
        int child = from;
        for (; child < tree.end(parent) && tree.kind(child) != Kind.ELEMENT; child = tree.end(child)) {
            if (tree.kind(child) == Kind.TEXT
                    && !XmlChars.trim(tree.string(child)).isEmpty()) {
                throw invalid("the text '" + XmlChars.trim(tree.string(child)) + "' is in no string");
            }
        }
        return child;
    }

    private void value(int element, boolean mayHaveKey) {
        Name name = tree.name(element);
        if (tree.kind(element) != Kind.ELEMENT || !name.uri().equals(Name.FUNCTIONS_URI)) {
            throw invalid(new Node(tree, element).typeName() + " is no element in the namespace " + Name.FUNCTIONS_URI);
        }
        checkAttributes(element, mayHaveKey);
        switch (name.local()) {
            case "map" -> children(element, new HashSet<>());
            case "array" -> children(element, null);
            case "string" -> string(text(element), flag(element, JsonToXml.ESCAPED));
            case "number" -> number(text(element));
            case "boolean" -> json.token().append(truth(text(element)));
            case "null" -> {
                if (!text(element).isEmpty()) {
                    throw invalid("null must be empty");
                }
                json.token().append("null");
            }
            default -> throw invalid("there is no element " + name.local());
        }
    }

    private void checkAttributes(int element, boolean mayHaveKey) {
        for (int at = element + 1, end = tree.firstChild(element); at < end; at++) {
            Name name = tree.name(at);
            if (tree.kind(at) != Kind.ATTRIBUTE || (name.hasUri() && !name.uri().equals(Name.FUNCTIONS_URI))) {
                continue;
            }
            if (name.equals(JsonToXml.ESCAPED) || (mayHaveKey && name.equals(JsonToXml.ESCAPED_KEY))) {
                truth(tree.string(at));
            } else if (!(mayHaveKey && name.equals(JsonToXml.KEY))) {
                throw invalid(tree.name(element) + " cannot have the attribute " + name + " there");
            }
        }
    }

    /** The keys are null for an array. */
    private void children(int parent, @Nullable Set<String> keys) {
        json.open(keys == null ? '[' : '{');
        int child = nextElement(parent, tree.firstChild(parent));
        for (; child < tree.end(parent); child = nextElement(parent, tree.end(child))) {
            if (keys != null) {
                key(child, keys);
            }
            value(child, keys != null);
        }
        json.close(keys == null ? ']' : '}');
    }

    private void key(int element, Set<String> keys) {
        int attribute = tree.attribute(element, JsonToXml.KEY);
        if (attribute == Tree.NO_NODE) {
            throw invalid(tree.name(element) + " is in a map, and so needs a key");
        }
        String key = tree.string(attribute);
        boolean isEscaped = flag(element, JsonToXml.ESCAPED_KEY);
        string(key, isEscaped);
        json.colon();
        if (!keys.add(isEscaped ? unescaped(key) : key)) {
            throw invalid("a map has the key '" + key + "' twice");
        }
    }

    private static String unescaped(String valid) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < valid.length(); ) {
            boolean isEscape = valid.charAt(at) == '\\';
            text.append(isEscape ? (char) JsonWriter.unescape(valid, at) : valid.charAt(at));
            at += isEscape ? JsonWriter.escapeLength(valid, at) : 1;
        }
        return text.toString();
    }

    private void string(String value, boolean isEscaped) {
        StringBuilder text = json.token().append('"');
        for (int at = 0; at < value.length(); ) {
            if (!isEscaped || value.charAt(at) != '\\') {
                JsonWriter.append(value.charAt(at++), text);
            } else if (JsonWriter.unescape(value, at) < 0) {
                throw new Fault("FOJS0007", "'" + value + "' is marked as escaped, but has an invalid escape sequence");
            } else {
                int end = at + JsonWriter.escapeLength(value, at);
                text.append(value, at, end);
                at = end;
            }
        }
        text.append('"');
    }

    private void number(String lexical) {
        double number = DoubleParser.parse(lexical);
        if (!Double.isFinite(number)) {
            throw invalid("'" + lexical + "' is not a number that JSON has");
        }
        json.token().append(DoublePrinter.print(number));
    }

    private String text(int element) {
        for (int at = element + 1; at < tree.end(element); at++) {
            if (tree.kind(at) == Kind.ELEMENT) {
                throw invalid(tree.name(element) + " cannot hold an element");
            }
        }
        return tree.string(element);
    }

    private boolean flag(int element, Name name) {
        int attribute = tree.attribute(element, name);
        return attribute != Tree.NO_NODE && truth(tree.string(attribute));
    }

    private static boolean truth(String lexical) {
        return switch (XmlChars.trim(lexical)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw invalid("'" + lexical + "' is not a boolean");
        };
    }

    private static Fault invalid(String reason) {
        return new Fault("FOJS0006", "the XML does not represent JSON: " + reason);
    }
}
