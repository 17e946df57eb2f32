package dev.sinter;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.JsonFunctions;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.Result;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;

/**
 * A value of XPath: a sequence of nodes, atomic values, maps, arrays and functions. One item is a sequence of one. It is
 * immutable, so threads and stylesheets may share it; but a function belongs to the run that made it, and only one thread
 * at a time may call the functions of one run.
 */
public final class Value implements Iterable<Value> {
    private final Sequence items;

    /** The run that made the functions among the items, if there may be any. */
    private final @Nullable Run origin;

    Value(Sequence items, @Nullable Run origin) {
        this.items = items;
        this.origin = origin;
    }

    /**
     * Converts a Java value.
     *
     * <table>
     * <caption>The conversions</caption>
     * <tr><th>Java<th>XPath
     * <tr><td>null<td>the empty sequence
     * <tr><td>{@code Boolean}, {@code Number}, {@code URI}, {@code QName}, {@code byte[]}<td>the atomic type that fits
     * <tr><td>{@code java.time}'s dates, times, instants and durations<td>the same
     * <tr><td>{@link Document}, {@code Source}, a DOM document or element<td>a node
     * <tr><td>{@code Map}<td>a map
     * <tr><td>{@code Object[]}<td>an array
     * <tr><td>{@code Collection}<td>a sequence; within a map or an array, an array, as in JSON
     * <tr><td>anything else<td>its text, as an {@code xs:string}; an extension gets the object itself
     * </table>
     *
     * @throws SinterException if a source cannot be read
     */
    public static Value of(@Nullable Object java) {
        if (java instanceof Value value) {
            return value;
        }
        Run run = Run.detached(ReadOptions.standard().resources());
        return located(() -> new Value(new FromJava(run, AtomicType.STRING).sequence(java), run));
    }

    /**
     * An atomic value of a type of XML Schema, such as {@code atomic("gYear", "2026")}.
     *
     * @throws IllegalArgumentException if there is no such type
     * @throws SinterException if the text is no value of it
     */
    public static Value atomic(String type, String text) {
        AtomicType target = AtomicType.named(type);
        if (target == null || target == AtomicType.ANY_ATOMIC || target == AtomicType.NOTATION) {
            throw new IllegalArgumentException("there are no values of the type xs:" + type);
        }
        return located(() -> new Value(Casts.cast(StringValue.of(text), target, Namespaces.NONE), null));
    }

    /**
     * As XPath's {@code parse-json}.
     *
     * @throws SinterException if the text is not JSON
     */
    public static Value parseJson(String text) {
        return located(() -> new Value(JsonFunctions.parseJson(StringValue.of(text)), null));
    }

    /** Returns the number of items. */
    public int size() {
        return items.size();
    }

    /** Returns the item at an index counted from 0. */
    public Value get(int index) {
        return new Value(items.get(Objects.checkIndex(index, size())), origin);
    }

    @Override
    public Iterator<Value> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    /** Returns the type of the one item, such as {@code xs:date}, {@code element(line)} or {@code map(*)}. */
    public String typeName() {
        return size() == 1 ? items.get(0).typeName() : size() == 0 ? "empty-sequence()" : "item()+";
    }

    /**
     * Returns the text of all nodes and atomic values, with a space between two.
     *
     * @throws SinterException if an item is a map, an array or a function
     */
    public String stringValue() {
        return located(() -> IntStream.range(0, size())
                .mapToObj(index -> items.get(index).string())
                .collect(Collectors.joining(" ")));
    }

    /**
     * Converts to Java, as {@link #of} does from it. Several items, and the members of an array, become a {@code List}. An
     * integer is a {@code Long} where it fits. An atomic value that Java has no class for becomes its text. A document
     * becomes a {@link Document}; any other node, and a function, stays a {@code Value}.
     */
    public @Nullable Object toJava() {
        return new ToJava(origin).value(items);
    }

    /**
     * Writes to a {@code StreamResult}, a {@code SAXResult} or a {@code DOMResult}, with the attributes of {@code
     * xsl:output}, such as {@code method=json}.
     *
     * @throws SinterException if the value cannot be serialized so, or written
     */
    public void writeTo(Result result, Map<String, String> outputProperties) {
        located(() -> {
            try (Destination destination = Destination.of(result, new OutputFormat(outputProperties, false))) {
                destination.outputFor(outputProperties).items(items);
                destination.finish();
                return destination;
            }
        });
    }

    /** Returns the value as the adaptive output method writes it, an item to a line. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        writeTo(new StreamResult(text), Map.of("method", "adaptive", "omit-xml-declaration", "yes"));
        return text.toString();
    }

    Sequence asSourceIn(Run run) {
        return run.adoptSource(items, origin);
    }

    Sequence in(Run run) {
        return run == origin ? items : run.adopt(items, origin);
    }

    private static <T> T located(Supplier<T> action) {
        try {
            return action.get();
        } catch (Fault fault) {
            throw new SinterException(fault.code(), fault.description(), new Location("", 0, 0), fault.getCause());
        }
    }
}
