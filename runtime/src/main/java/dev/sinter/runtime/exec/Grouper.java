package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the groups of {@code xsl:for-each-group} (XSLT 3.0, 14.1), as it is told of each item by its position. */
public final class Grouper {
    private final Sequence population;
    private final Collation collation;
    private final Map<Object, Group> byKey = new HashMap<>();
    private final ItemList groups = new ItemList();
    private @Nullable Group last;
    private @Nullable Object lastKey;

    private Grouper(Sequence population, Collation collation) {
        this.population = population;
        this.collation = collation;
    }

    public static Grouper of(Sequence population, Collation collation) {
        return new Grouper(population, collation);
    }

    /** For {@code group-by}, with each of an item's keys. */
    public void addBy(long position, Atomic key) {
        Object hashed = ValueKey.of(collation, key);
        Group group = byKey.get(hashed);
        if (group == null) {
            byKey.put(hashed, start(position, asKey(key)));
        } else {
            group.add(population, (int) position);
        }
    }

    public void addAdjacent(long position, Atomic key) {
        Object hashed = ValueKey.of(collation, key);
        if (last != null && hashed.equals(lastKey)) {
            last.add(population, (int) position);
        } else {
            last = start(position, asKey(key));
            lastKey = hashed;
        }
    }

    /** For the two kinds of pattern. */
    public void addBetween(long position, boolean startsGroup, boolean endsGroup) {
        if (last == null || startsGroup) {
            last = start(position, Sequence.EMPTY);
        } else {
            last.add(population, (int) position);
        }
        if (endsGroup) {
            last = null;
        }
    }

    /** Each is a {@link Group}, in order of first appearance. */
    public Sequence groups() {
        return groups;
    }

    private static Atomic asKey(Atomic value) {
        return value.type() == AtomicType.UNTYPED_ATOMIC ? StringValue.of(value.string()) : value;
    }

    private Group start(long position, Sequence key) {
        Group group = new Group(key, population, (int) position);
        groups.add(group);
        return group;
    }
}
