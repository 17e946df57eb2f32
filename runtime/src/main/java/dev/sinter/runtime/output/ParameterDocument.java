package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads serialization parameters from an {@code output:serialization-parameters} element (Serialization 3.1, 3.1). */
public final class ParameterDocument {
    private static final String URI = "http://www.w3.org/2010/xslt-xquery-serialization";
    private static final String INVALID = "SEPM0017";

    private ParameterDocument() {}

    /** Puts a document's parameters over those that are there. */
    public static void apply(Tree document, Map<String, String> properties) {
        List<Integer> roots = elements(document, 0);
        if (roots.size() != 1 || !isParameters(document, roots.get(0))) {
            throw new Fault(INVALID, "a parameter document must have the element output:serialization-parameters");
        }
        apply(document, roots.get(0), properties);
    }

    public static boolean isParameters(Tree tree, int node) {
        return tree.kind(node) == Kind.ELEMENT && tree.name(node).equals(new Name("", URI, "serialization-parameters"));
    }

    /** Puts the parameters of an element that {@link #isParameters} over those that are there. */
    public static void apply(Tree document, int root, Map<String, String> properties) {
        allowAttributes(document, root);
        Set<Name> seen = new HashSet<>();
        for (int element : elements(document, root)) {
            Name name = document.name(element);
            String key = name.local();
            if (!seen.add(name)) {
                throw new Fault("SEPM0019", "the parameter document has " + name + " twice");
            } else if (name.hasUri() && !name.uri().equals(URI)) {
                continue;
            } else if (!name.hasUri() || !OutputValues.KEYS.contains(key)) {
                throw new Fault(INVALID, name + " is not a serialization parameter");
            }
            boolean isMap = key.equals("use-character-maps");
            allowAttributes(document, element, isMap ? "" : "value");
            String value = isMap
                    ? characterMap(document, element, properties)
                    : OutputValues.normalized(
                            key, attribute(document, element, "value"), document.namespaces(element), INVALID, INVALID);
            OutputValues.put(properties, key, value);
        }
    }

    /** Adds the map to the properties, and returns the name that it has there. */
    private static String characterMap(Tree document, int parent, Map<String, String> properties) {
        Map<String, String> mappings = new TreeMap<>();
        for (int element : elements(document, parent)) {
            allowAttributes(document, element, "character", "map-string");
            String character = attribute(document, element, "character");
            if (!document.name(element).equals(new Name("", URI, "character-map"))
                    || character.codePointCount(0, character.length()) != 1) {
                throw new Fault(
                        INVALID, "use-character-maps can hold only character-map elements, each for one character");
            }
            if (mappings.put(character, attribute(document, element, "map-string")) != null) {
                throw new Fault("SEPM0018", "the parameter document maps '" + character + "' twice");
            }
        }
        Name name = new Name("", document.origin().documentUri(), "parameter-document");
        properties.put(CharacterMap.keyOf(name), CharacterMap.table(mappings));
        return name.clark();
    }

    private static List<Integer> elements(Tree tree, int parent) {
        List<Integer> elements = new ArrayList<>();
        for (int child = tree.firstChild(parent); child < tree.end(parent); child = tree.end(child)) {
            if (tree.kind(child) == Kind.ELEMENT) {
                elements.add(child);
            }
        }
        return elements;
    }

    /** Attributes in other namespaces are always allowed. */
    private static void allowAttributes(Tree tree, int element, String... allowed) {
        for (int at = element + 1, end = tree.firstChild(element); at < end; at++) {
            Name name = tree.name(at);
            boolean isAllowed =
                    name.hasUri() ? !name.uri().equals(URI) : List.of(allowed).contains(name.local());
            if (tree.kind(at) == Kind.ATTRIBUTE && !isAllowed) {
                throw new Fault(INVALID, tree.name(element) + " cannot have the attribute " + name);
            }
        }
    }

    private static String attribute(Tree tree, int element, String local) {
        int attribute = tree.attribute(element, Name.of(local));
        if (attribute != Tree.NO_NODE) {
            return tree.string(attribute);
        }
        throw new Fault(INVALID, tree.name(element) + " needs the attribute " + local);
    }
}
