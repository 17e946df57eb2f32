package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The json output method (Serialization 3.1, 9). */
final class JsonMethod {
    private final OutputFormat format;
    private final Target target;
    private final JsonWriter json;
    private @Nullable OutputFormat nodeFormat;

    private JsonMethod(OutputFormat format, Target target) {
        this.format = format;
        this.target = target;
        this.json = new JsonWriter(format.indents(Method.JSON) ? format.indentAmount : -1);
    }

    static String serialize(Sequence value, OutputFormat format, Target target) {
        JsonMethod method = new JsonMethod(format, target);
        method.value(value);
        return method.json.finish();
    }

    private void value(Sequence value) {
        if (value.size() > 1) {
            throw new Fault("SERE0023", "JSON has no sequence of " + value.size() + " items; make an array of them");
        }
        Item item = value.first();
        if (item == null) {
            json.token().append("null");
        } else if (item instanceof Atomic atomic) {
            atomic(atomic);
        } else if (item instanceof MapItem map) {
            map(map);
        } else if (item instanceof ArrayItem array) {
            json.open('[');
            for (int i = 0; i < array.count(); i++) {
                value(array.member(i));
            }
            json.close(']');
        } else if (item instanceof Node node) {
            string(ResultOutput.serialize(node, nodeFormat()));
        } else {
            throw new Fault("SERE0021", "JSON has no form for the function " + item);
        }
    }

    private OutputFormat nodeFormat() {
        if (nodeFormat == null) {
            nodeFormat = new OutputFormat(
                    Map.of("method", format.nodeMethod(), "omit-xml-declaration", "yes", "indent", "no"), false);
        }
        return nodeFormat;
    }

    private void atomic(Atomic value) {
        if (value instanceof Numeric number && number.isFloating() && !Double.isFinite(number.number())) {
            throw new Fault("SERE0020", "JSON has no number " + number);
        }
        if (value instanceof Numeric || value instanceof BooleanValue) {
            json.token().append(value.string());
        } else {
            string(value.string());
        }
    }

    private void map(MapItem map) {
        List<MapEntry> entries = map.entries();
        if (!format.allowsDuplicateNames()) {
            checkNames(map, entries);
        }
        json.open('{');
        for (MapEntry entry : entries) {
            string(entry.key().string());
            json.colon();
            value(entry.value());
        }
        json.close('}');
    }

    /** Keys that are strings differ from each other, so only the others need a look. */
    private static void checkNames(MapItem map, List<MapEntry> entries) {
        Set<String> names = new HashSet<>();
        for (MapEntry entry : entries) {
            if (!(entry.key() instanceof StringValue)) {
                String name = entry.key().string();
                if (!names.add(name) || map.find(name) != null) {
                    throw new Fault("SERE0022", "two keys of a map are both written as \"" + name + "\"");
                }
            }
        }
    }

    private void string(String value) {
        StringBuilder text = json.token().append('"');
        List<String> parts = format.substitutions == null ? List.of(value) : format.substitutions.split(value);
        for (int i = 0; i < parts.size(); i++) {
            if (i % 2 == 0) {
                escape(parts.get(i), text);
            } else {
                text.append(parts.get(i));
            }
        }
        text.append('"');
    }

    private void escape(String part, StringBuilder text) {
        for (int at = 0; at < part.length(); ) {
            int character = part.codePointAt(at);
            boolean isEncodable = target.canEncode(character);
            for (int end = at + Character.charCount(character); at < end; at++) {
                if (isEncodable) {
                    JsonWriter.append(part.charAt(at), text);
                } else {
                    JsonWriter.escape(part.charAt(at), text);
                }
            }
        }
    }
}
