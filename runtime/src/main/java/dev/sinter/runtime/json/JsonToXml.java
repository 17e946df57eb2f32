package dev.sinter.runtime.json;

import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the XML representation of a JSON text, as {@code fn:json-to-xml} does. */
public final class JsonToXml implements JsonHandler {
    static final Name KEY = Name.of("key");
    static final Name ESCAPED = Name.of("escaped");
    static final Name ESCAPED_KEY = Name.of("escaped-key");

    private static final Namespaces NAMESPACES = Namespaces.NONE.with("", Name.FUNCTIONS_URI);
    private static final Name MAP = element("map");
    private static final Name ARRAY = element("array");
    private static final Name STRING = element("string");
    private static final Name NUMBER = element("number");
    private static final Name BOOLEAN = element("boolean");
    private static final Name NULL = element("null");

    private final JsonOptions options;
    private final Output out;

    /** The keys so far of each open map. */
    private final ArrayDeque<Set<String>> keys = new ArrayDeque<>();

    private @Nullable String key;
    private boolean dropsNext;

    /** How many of the open elements are left out, as the value of a duplicate key or a part of it. */
    private int dropped;

    private JsonToXml(JsonOptions options, Output out) {
        this.options = options;
        this.out = out;
    }

    public static void parse(String text, JsonOptions options, Output out) {
        new JsonParser(text, options, new JsonToXml(options, out)).parse();
    }

    private static Name element(String local) {
        return new Name("", Name.FUNCTIONS_URI, local);
    }

    private void start(Name name) {
        if (dropsNext || dropped > 0) {
            dropped++;
        } else {
            out.startElement(name, NAMESPACES);
            if (key != null) {
                out.attribute(KEY, key);
                markEscapes(ESCAPED_KEY, key);
            }
        }
        dropsNext = false;
        key = null;
    }

    private void markEscapes(Name attribute, String value) {
        if (options.escapes() && value.indexOf('\\') >= 0) {
            out.attribute(attribute, "true");
        }
    }

    private void end() {
        if (dropped > 0) {
            dropped--;
        } else {
            out.endElement();
        }
    }

    private void leaf(Name name, String value) {
        start(name);
        if (dropped == 0) {
            markEscapes(ESCAPED, value);
            out.text(value);
        }
        end();
    }

    @Override
    public void startMap() {
        start(MAP);
        keys.push(new HashSet<>());
    }

    @Override
    public void key(String next) {
        key = next;
        dropsNext = options.duplicates() != JsonOptions.Duplicates.RETAIN
                && !keys.element().add(next);
        if (dropsNext && options.duplicates() == JsonOptions.Duplicates.REJECT) {
            throw JsonOptions.duplicate(next);
        }
    }

    @Override
    public void endMap() {
        keys.pop();
        end();
    }

    @Override
    public void startArray() {
        start(ARRAY);
    }

    @Override
    public void endArray() {
        end();
    }

    @Override
    public void string(String value) {
        leaf(STRING, value);
    }

    @Override
    public void number(String lexical) {
        leaf(NUMBER, lexical);
    }

    @Override
    public void truth(boolean value) {
        leaf(BOOLEAN, Boolean.toString(value));
    }

    @Override
    public void nothing() {
        leaf(NULL, "");
    }
}
