package dev.sinter.runtime.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A persistent map, whose entries keep the order in which their keys were added. */
public final class MapItem extends FunctionItem {
    static final RequiredType KEY = new RequiredType(AtomicType.ANY_ATOMIC, 1, 1);
    private static final FunctionType TYPE = FunctionType.of(KEY, RequiredType.ANY);
    private static final MapEntry[] NO_ENTRIES = {};

    public static final MapItem NONE = new MapItem(NO_ENTRIES, null, 0, 0);

    /** Up to this many entries lie in a plain list. */
    private static final int FEW = 8;

    private final MapEntry[] few;
    private final @Nullable HashTrie many;
    private final int count;
    private final int nextRank;

    private MapItem(MapEntry[] few, @Nullable HashTrie many, int count, int nextRank) {
        this.few = few;
        this.many = many;
        this.count = count;
        this.nextRank = nextRank;
    }

    /** The number of entries. */
    public int count() {
        return count;
    }

    /** Null if there is no such key. */
    public @Nullable Sequence find(Atomic key) {
        MapEntry entry = entry(key, MapEntry.hash(key));
        return entry == null ? null : entry.value();
    }

    public @Nullable Sequence find(String key) {
        return find(StringValue.of(key));
    }

    private @Nullable MapEntry entry(Atomic key, int hash) {
        for (MapEntry entry : few) {
            if (entry.has(key, hash)) {
                return entry;
            }
        }
        return many == null ? null : many.find(key, hash);
    }

    public MapItem put(String key, Sequence value) {
        return put(StringValue.of(key), value);
    }

    public MapItem put(Atomic key, Sequence value) {
        int hash = MapEntry.hash(key);
        MapEntry old = entry(key, hash);
        MapEntry entry = new MapEntry(key, value, hash, old == null ? nextRank : old.rank);
        int added = old == null ? 1 : 0;
        if (many == null && count + added <= FEW) {
            MapEntry[] entries = Arrays.copyOf(few, count + added);
            entries[old == null ? count : Arrays.asList(few).indexOf(old)] = entry;
            return new MapItem(entries, null, count + added, nextRank + added);
        }
        HashTrie trie = many == null ? HashTrie.EMPTY : many;
        for (MapEntry kept : few) {
            trie = trie.with(kept, 0);
        }
        return new MapItem(NO_ENTRIES, trie.with(entry, 0), count + added, nextRank + added);
    }

    public MapItem remove(Atomic key) {
        MapEntry old = entry(key, MapEntry.hash(key));
        if (old == null) {
            return this;
        }
        if (many != null) {
            return new MapItem(NO_ENTRIES, many.without(old, 0), count - 1, nextRank);
        }
        List<MapEntry> rest = new ArrayList<>(Arrays.asList(few));
        rest.remove(old);
        return new MapItem(rest.toArray(NO_ENTRIES), null, count - 1, nextRank);
    }

    /** In order; only to be read. */
    public List<MapEntry> entries() {
        if (many == null) {
            return Arrays.asList(few);
        }
        MapEntry[] entries = new MapEntry[count];
        many.copyTo(entries, 0);
        MapEntry[] ordered = new MapEntry[count];
        if (nextRank == count) {
            for (MapEntry entry : entries) {
                ordered[entry.rank] = entry;
            }
            return Arrays.asList(ordered);
        }
        long[] ranks = new long[count];
        for (int i = 0; i < count; i++) {
            ranks[i] = ((long) entries[i].rank << Integer.SIZE) | i;
        }
        Arrays.sort(ranks);
        for (int i = 0; i < count; i++) {
            ordered[i] = entries[(int) ranks[i]];
        }
        return Arrays.asList(ordered);
    }

    @Override
    public @Nullable Name name() {
        return null;
    }

    @Override
    public int arity() {
        return 1;
    }

    @Override
    public FunctionType type() {
        return TYPE;
    }

    @Override
    public Sequence call(Sequence... arguments) {
        return ofNullable(find(key(arguments[0])));
    }

    /** A value converted for use as a key. */
    public static Atomic key(Sequence value) {
        return value instanceof Atomic key
                ? key
                : (Atomic) KEY.convert(value, "XPTY0004", "the key of a map").get(0);
    }

    @Override
    boolean isA(FunctionType test) {
        return TYPE.acceptsArgumentsOf(test)
                && test.result().fewest() == 0
                && new MapType(AtomicType.ANY_ATOMIC, test.result()).matches(this);
    }

    @Override
    public String typeName() {
        return "map(*)";
    }
}
