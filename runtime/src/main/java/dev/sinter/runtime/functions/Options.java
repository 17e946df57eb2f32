package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The options of a function, by the conventions of Functions and Operators 3.1, 1.5. */
final class Options {
    static final RequiredType BOOLEAN = new RequiredType(AtomicType.BOOLEAN, 1, 1);
    static final RequiredType STRING = new RequiredType(AtomicType.STRING, 1, 1);

    private final MapItem map;

    Options(MapItem map) {
        this.map = map;
    }

    boolean has(String name) {
        return map.find(name) != null;
    }

    /** Null if the option is absent. */
    @Nullable
    Sequence get(String name, RequiredType type) {
        Sequence value = map.find(name);
        return value == null ? null : type.convert(value, "XPTY0004", "the option " + name);
    }

    /** False if the option is absent. */
    boolean isSet(String name) {
        Sequence value = get(name, BOOLEAN);
        return value != null && value.isTrue();
    }

    /** Whether the option is there, and false. */
    boolean isCleared(String name) {
        return has(name) && !isSet(name);
    }

    /** One of some words, of which the first is the default. The code is for any other. */
    String choice(String code, String name, String... words) {
        Sequence value = get(name, STRING);
        String word = value == null ? words[0] : value.get(0).string();
        if (!Arrays.asList(words).contains(word)) {
            throw new Fault(
                    code,
                    "the option " + name + " must be one of " + String.join(", ", words) + ", not '" + word + "'");
        }
        return word;
    }
}
