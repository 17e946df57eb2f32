package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.CharacterMap;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.output.ParameterDocument;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Serializing to a string (Functions and Operators 3.1, 14.7.3). */
public final class SerializationFunctions {
    private static final String INVALID = "SEPM0016";

    private SerializationFunctions() {}

    @Function("fn:serialize($items as item()*, $parameters as item()? := ()) as xs:string")
    public static String serialize(Sequence items, @Nullable Item parameters) {
        return ResultOutput.serialize(items, new OutputFormat(propertiesOf(parameters), false));
    }

    private static Map<String, String> propertiesOf(@Nullable Item parameters) {
        Map<String, String> properties = new HashMap<>();
        if (parameters instanceof MapItem map) {
            apply(map, properties);
            properties.putIfAbsent("omit-xml-declaration", "yes");
            properties.putIfAbsent("html-version", "5");
        } else if (parameters instanceof Node node && ParameterDocument.isParameters(node.tree(), node.index())) {
            ParameterDocument.apply(node.tree(), node.index(), properties);
        } else if (parameters != null) {
            throw new Fault(
                    "XPTY0004",
                    "serialize() needs a map or an output:serialization-parameters element, but has "
                            + parameters.typeName());
        }
        properties.putIfAbsent("method", "xml");
        properties.putIfAbsent("indent", "no");
        if (properties.getOrDefault("standalone", "omit").equals("omit")) {
            properties.putIfAbsent("omit-xml-declaration", "yes");
        }
        return properties;
    }

    /** Puts the parameters of a map over those that are there. */
    static void apply(MapItem map, Map<String, String> properties) {
        Options options = new Options(map);
        for (MapEntry entry : map.entries()) {
            String key = entry.key().string();
            if (!(entry.key() instanceof StringValue) || !OutputValues.KEYS.contains(key) || key.equals("build-tree")) {
                continue;
            }
            Sequence value = Sequence.ofNullable(options.get(key, typeOf(key)));
            if (value.first() instanceof MapItem characters) {
                properties.put(key, characterMap(characters, properties));
            } else if (value.size() > 0) {
                properties.put(
                        key, OutputValues.normalized(key, written(key, value), Namespaces.NONE, INVALID, INVALID));
            }
        }
    }

    private static RequiredType typeOf(String key) {
        ItemType item =
                switch (key) {
                    case "cdata-section-elements", "suppress-indentation" -> AtomicType.QNAME;
                    case "method", "json-node-output-method" -> AtomicType.ANY_ATOMIC;
                    case "html-version" -> AtomicType.DECIMAL;
                    case "standalone" -> AtomicType.BOOLEAN;
                    case "use-character-maps" -> new MapType(AtomicType.STRING, Options.STRING);
                    default -> OutputValues.isFlag(key) ? AtomicType.BOOLEAN : AtomicType.STRING;
                };
        return new RequiredType(item, 0, item == AtomicType.QNAME ? Integer.MAX_VALUE : 1);
    }

    /** A value as an attribute of {@code xsl:output} would have it. */
    private static String written(String key, Sequence value) {
        StringJoiner words = new StringJoiner(" ");
        for (int i = 0; i < value.size(); i++) {
            Item item = value.get(i);
            if (item instanceof QNameValue qName) {
                words.add("Q{" + qName.name().uri() + "}" + qName.name().local());
            } else if (key.endsWith("method") && !(item instanceof StringValue)) {
                throw new Fault(
                        "XPTY0004", "the option " + key + " must be a string or a name, not " + item.typeName());
            } else {
                words.add(item.string());
            }
        }
        return words.toString();
    }

    /** Adds the map to the properties, and returns the name that it has there. */
    private static String characterMap(MapItem characters, Map<String, String> properties) {
        Map<String, String> mappings = new HashMap<>();
        for (MapEntry entry : characters.entries()) {
            String character = entry.key().string();
            if (character.codePointCount(0, character.length()) != 1) {
                throw new Fault(INVALID, "use-character-maps maps '" + character + "', which is not one character");
            }
            mappings.put(character, entry.value().get(0).string());
        }
        Name name = Name.of("options");
        properties.put(CharacterMap.keyOf(name), CharacterMap.table(mappings));
        return name.clark();
    }
}
