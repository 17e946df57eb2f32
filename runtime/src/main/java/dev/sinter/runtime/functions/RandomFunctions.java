package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Pseudo-random numbers (Functions and Operators 3.1, 4.9). */
public final class RandomFunctions {
    private static final FunctionType NEXT = new FunctionType(
            new RequiredType[0], new RequiredType(new MapType(AtomicType.STRING, new RequiredType(null, 1, 1)), 1, 1));
    private static final FunctionType PERMUTE =
            new FunctionType(new RequiredType[] {RequiredType.ANY}, RequiredType.ANY);

    private RandomFunctions() {}

    /** Without a seed, the run's current time is one. */
    @Function("fn:random-number-generator($seed as xs:anyAtomicType? := ()) as map(xs:string, item())")
    public static Item randomNumberGenerator(Run run, @Nullable Atomic seed) {
        return generator(seed == null ? run.now().hashCode() : seed.string().hashCode());
    }

    private static MapItem generator(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return MapItem.NONE
                .put("number", DoubleValue.of(random.nextDouble()))
                .put("next", new Seeded(NEXT, random.nextLong()))
                .put("permute", new Seeded(PERMUTE, random.nextLong()));
    }

    private static Sequence permute(Sequence items, long seed) {
        List<Sequence> shuffled = ((ArrayItem) FunctionOperators.curlyArray(items)).members();
        Collections.shuffle(shuffled, new Random(seed));
        ItemList result = new ItemList();
        for (Sequence item : shuffled) {
            result.addAll(item);
        }
        return result;
    }

    /** Either of a generator's two functions. */
    private static final class Seeded extends FunctionItem {
        private final FunctionType type;
        private final long seed;

        Seeded(FunctionType type, long seed) {
            this.type = type;
            this.seed = seed;
        }

        @Override
        public @Nullable Name name() {
            return null;
        }

        @Override
        public int arity() {
            return type.arity();
        }

        @Override
        public FunctionType type() {
            return type;
        }

        @Override
        public Sequence call(Sequence... arguments) {
            return arguments.length == 0 ? generator(seed) : permute(arguments[0], seed);
        }
    }
}
