package dev.sinter.runtime.json;

import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes maps and arrays of a JSON text, as {@code fn:parse-json} does. */
public final class JsonToValue implements JsonHandler {
    /** An open map or array. */
    private static final class Frame {
        final List<Sequence> members = new ArrayList<>();

        @Nullable
        MapItem map;

        String key = "";
    }

    private final JsonOptions.Duplicates duplicates;
    private final ArrayDeque<Frame> outer = new ArrayDeque<>();

    /** The objects of one text mostly have the same keys, which they then share. */
    private final Map<String, StringValue> keys = new HashMap<>();

    private Frame frame = new Frame();

    private JsonToValue(JsonOptions.Duplicates duplicates) {
        this.duplicates = duplicates;
    }

    public static Sequence parse(String text, JsonOptions options) {
        JsonToValue handler = new JsonToValue(options.duplicates());
        new JsonParser(text, options, handler).parse();
        return handler.frame.members.get(0);
    }

    private void add(Sequence value) {
        MapItem map = frame.map;
        if (map == null) {
            frame.members.add(value);
            return;
        }
        MapItem changed = map.put(keys.computeIfAbsent(frame.key, StringValue::of), value);
        if (changed.count() > map.count() || duplicates == JsonOptions.Duplicates.USE_LAST) {
            frame.map = changed;
        } else if (duplicates == JsonOptions.Duplicates.REJECT) {
            throw JsonOptions.duplicate(frame.key);
        }
    }

    @Override
    public void startMap() {
        startArray();
        frame.map = MapItem.NONE;
    }

    @Override
    public void key(String key) {
        frame.key = key;
    }

    @Override
    public void endMap() {
        end(Objects.requireNonNull(frame.map));
    }

    @Override
    public void startArray() {
        outer.push(frame);
        frame = new Frame();
    }

    @Override
    public void endArray() {
        end(ArrayItem.of(frame.members));
    }

    private void end(Item whole) {
        frame = outer.pop();
        add(whole);
    }

    @Override
    public void string(String value) {
        add(StringValue.of(value));
    }

    @Override
    public void number(String lexical) {
        add(DoubleValue.of(DoubleParser.parse(lexical)));
    }

    @Override
    public void truth(boolean value) {
        add(BooleanValue.of(value));
    }

    @Override
    public void nothing() {
        add(Sequence.EMPTY);
    }
}
