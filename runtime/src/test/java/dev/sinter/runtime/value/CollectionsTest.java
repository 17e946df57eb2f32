package dev.sinter.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionsTest {
    private static Atomic value(String type, String lexical) {
        return Casts.cast(StringValue.of(lexical), AtomicType.named(type), Namespaces.NONE);
    }

    /** "Aa" and "BB" have one hash code, so keys that differ only in these collide. */
    private static String collidingKey(int number) {
        return (number % 2 == 0 ? "Aa" : "BB") + (number / 2 % 2 == 0 ? "Aa" : "BB") + number / 4;
    }

    private static List<String> contents(MapItem map) {
        return map.entries().stream()
                .map(entry -> entry.key() + "=" + entry.value())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 12, 3000})
    void aMapBehavesAsALinkedHashMapAndKeepsItsEarlierStates(int keys) {
        Random random = new Random(keys);
        Map<String, Sequence> model = new LinkedHashMap<>();
        Map<MapItem, List<String>> states = new HashMap<>();
        MapItem map = MapItem.NONE;
        for (int step = 0; step < 20_000; step++) {
            String key = collidingKey(random.nextInt(keys));
            assertThat(map.find(key)).isSameAs(model.get(key));
            if (random.nextInt(3) == 0) {
                model.remove(key);
                map = map.remove(StringValue.of(key));
            } else {
                model.put(key, IntegerValue.of(step));
                map = map.put(key, model.get(key));
            }
            assertThat(map.count()).isEqualTo(model.size());
            if (step % 500 == 0) {
                states.put(map, model.entrySet().stream().map(Object::toString).toList());
            }
        }
        states.forEach((state, expected) -> assertThat(contents(state)).isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            string, a, anyURI, a, true
            untypedAtomic, 1, integer, 1, false
            integer, 1, double, 1, true
            decimal, 0.5, float, 0.5, true
            decimal, 0.1, double, 0.1, false
            integer, 9007199254740993, double, 9007199254740992, false
            double, NaN, float, NaN, true
            double, INF, float, INF, true
            double, -0, integer, 0, true
            date, 2000-01-01, date, 2000-01-01Z, false
            time, 12:00:00Z, time, 13:00:00+01:00, true
            yearMonthDuration, P0M, dayTimeDuration, PT0S, true
            hexBinary, FF, base64Binary, /w==, false
            """)
    void keysAreTheSameWithoutPromotionOrAnImplicitTimezone(
            String leftType, String left, String rightType, String right, boolean same) {
        MapItem map = MapItem.NONE.put(value(leftType, left), Sequence.EMPTY);
        assertThat(map.find(value(rightType, right)) != null).isEqualTo(same);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 32, 33, 1024, 1025})
    void anArrayBehavesAsAListAndKeepsItsEarlierStates(int size) {
        Random random = new Random(size);
        List<Sequence> model = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            model.add(IntegerValue.of(-i));
        }
        Map<ArrayItem, List<Sequence>> states = new HashMap<>();
        ArrayItem array = ArrayItem.of(model);
        for (int step = 0; step < 5000; step++) {
            int choice = model.size() < 2 ? 0 : random.nextInt(6);
            if (choice < 4) {
                model.add(IntegerValue.of(step));
                array = array.append(IntegerValue.of(step));
            } else if (choice == 4) {
                int index = random.nextInt(model.size());
                model.set(index, IntegerValue.of(step));
                array = array.put(index, IntegerValue.of(step));
            } else {
                model = new ArrayList<>(model.subList(1, model.size() - 1));
                array = array.subarray(1, array.count() - 1);
            }
            if (step % 100 == 0) {
                states.put(array, List.copyOf(model));
            }
        }
        states.forEach((state, expected) -> assertThat(state.members()).isEqualTo(expected));
    }

    @Test
    void anArrayAtomizesToItsMembersAndAMapNotAtAll() {
        ArrayItem nested = ArrayItem.of(List.of(StringValue.untyped("1"), ArrayItem.of(List.of(IntegerValue.of(2)))));
        Sequence doubles = new RequiredType(AtomicType.DOUBLE, 0, 9).convert(nested, "XPTY0004", "it");
        assertThat(List.of(doubles.get(0), doubles.get(1))).containsExactly(DoubleValue.of(1), DoubleValue.of(2));
        assertThatThrownBy(nested::atomize).hasMessageStartingWith("XPTY0004");
        assertThatThrownBy(() -> Atomization.of(nested.append(MapItem.NONE))).hasMessageStartingWith("FOTY0013");
    }

    @Test
    void functionsAreContravariantInTheirParametersAndMapsAndArraysAreFunctions() {
        RequiredType integer = new RequiredType(AtomicType.INTEGER, 1, 1);
        RequiredType decimal = new RequiredType(AtomicType.DECIMAL, 1, 1);
        RequiredType optional = new RequiredType(AtomicType.DECIMAL, 0, 1);
        assertThat(FunctionType.of(decimal, integer).isSubtypeOf(FunctionType.of(integer, decimal)))
                .isTrue();
        assertThat(FunctionType.of(integer, integer).isSubtypeOf(FunctionType.of(decimal, integer)))
                .isFalse();
        assertThat(FunctionType.ANY.isSubtypeOf(new FunctionType(new RequiredType[0], RequiredType.ANY)))
                .isFalse();
        assertThat(new ArrayType(integer).isSubtypeOf(FunctionType.of(integer, decimal)))
                .isTrue();
        MapType map = new MapType(AtomicType.STRING, integer);
        assertThat(map.isSubtypeOf(FunctionType.of(integer, optional))).isTrue();
        assertThat(map.isSubtypeOf(FunctionType.of(integer, decimal))).isFalse();
    }

    @Test
    void aCoercedFunctionChecksItsResultAndIsWrappedOnlyOnce() {
        RequiredType string = new RequiredType(AtomicType.STRING, 1, 1);
        RequiredType required = new RequiredType(FunctionType.of(string, string), 1, 1);
        FunctionItem coerced =
                (FunctionItem) required.convert(MapItem.NONE.put("a", StringValue.untyped("b")), "XPTY0004", "it");
        assertThat(coerced.call(StringValue.of("a"))).isEqualTo(StringValue.of("b"));
        assertThatThrownBy(() -> coerced.call(StringValue.of("z"))).hasMessageStartingWith("XPTY0004");
        assertThat(required.convert(coerced, "XPTY0004", "it")).isSameAs(coerced);
    }
}
