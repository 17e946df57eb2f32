package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes values in tests as {@code type:lexical}, such as {@code double:1.5}, and sequences with {@code |} between. */
public final class Values {
    private Values() {}

    public static Atomic atomic(String text) {
        int colon = text.indexOf(':');
        Atomic lexical = StringValue.of(text.substring(colon + 1));
        return Casts.cast(lexical, AtomicType.named(text.substring(0, colon)), Namespaces.NONE.with("p", "urn:p"));
    }

    public static Sequence sequence(String text) {
        ItemList items = new ItemList();
        if (text != null && !text.isEmpty()) {
            Stream.of(text.split("\\|")).map(Values::atomic).forEach(items::add);
        }
        return items;
    }

    /** A result in the same notation, or the code of the error. */
    public static String outcome(Supplier<?> evaluation) {
        try {
            Object result = evaluation.get();
            if (!(result instanceof Sequence items)) {
                return Objects.toString(result, "");
            }
            return IntStream.range(0, items.size())
                    .mapToObj(i -> items.get(i).atomize())
                    .map(value -> value.type().localName() + ":" + value)
                    .collect(Collectors.joining("|"));
        } catch (Fault fault) {
            return fault.code();
        }
    }
}
