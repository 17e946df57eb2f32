package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the groups of {@code xsl:for-each-group} (XSLT 3.0, 14.1), as it is told of each item by its position. */
public final class Grouper {
    private final Sequence population;
    private final Collation collation;
    private final Map<Object, Group> byKey = new HashMap<>();
    private ItemList groups = new ItemList();
    private @Nullable Group last;
    private @Nullable Object lastKey;
    private long taken;

    private Grouper(Sequence population, Collation collation) {
        this.population = population;
        this.collation = collation;
    }

    public static Grouper of(Sequence population, Collation collation) {
        return new Grouper(population, collation);
    }

    /** For {@code group-by}, with each of an item's keys. */
    public void addBy(long position, Atomic key) {
        addBy(position, ValueKey.of(collation, key), key);
    }

    private void addBy(long position, Object hashed, Sequence key) {
        Group group = byKey.get(hashed);
        if (group == null) {
            byKey.put(hashed, start(position, asKey(key)));
        } else {
            group.add(population, (int) position);
        }
    }

    public void addAdjacent(long position, Atomic key) {
        addAdjacent(position, ValueKey.of(collation, key), key);
    }

    private void addAdjacent(long position, Object hashed, Sequence key) {
        if (last != null && hashed.equals(lastKey)) {
            last.add(population, (int) position);
        } else {
            last = start(position, asKey(key));
            lastKey = hashed;
        }
    }

    /** For {@code composite="yes"}, with all of an item's keys. */
    public void addComposite(long position, Sequence keys, boolean isAdjacent) {
        ItemList key = new ItemList();
        for (int i = 0; i < keys.size(); i++) {
            key.addAll(asKey(keys.get(i)));
        }
        Object hashed = composite(collation, key);
        if (isAdjacent) {
            addAdjacent(position, hashed, key);
        } else {
            addBy(position, hashed, key);
        }
    }

    /** Equal to another if the atomic values are the same, one by one. */
    static Object composite(Collation collation, Sequence values) {
        List<Object> parts = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            parts.add(ValueKey.of(collation, values.get(i).atomize()));
        }
        return parts;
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

    /** Takes out the group to which no later item can be added, if there is one. It is asked after each item. */
    public Sequence takeFinished() {
        if (groups.first() == last) {
            return Sequence.EMPTY;
        }
        Item finished = groups.get(0);
        groups = new ItemList();
        groups.addAll(Sequence.ofNullable(last));
        return finished;
    }

    /** The position of the next group that is taken out. */
    public long nextPosition() {
        return ++taken;
    }

    private static Sequence asKey(Sequence key) {
        return key instanceof Atomic value && value.type() == AtomicType.UNTYPED_ATOMIC
                ? StringValue.of(value.string())
                : key;
    }

    private Group start(long position, Sequence key) {
        Group group = new Group(key, population, (int) position);
        groups.add(group);
        return group;
    }
}
