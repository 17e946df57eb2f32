package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A persistent array: a range of the leaves of a tree that branches 32 ways. A subarray is another range of the same
 * tree, and putting or appending a member copies only the path to it.
 */
public final class ArrayItem extends FunctionItem {
    static final RequiredType POSITION = new RequiredType(AtomicType.INTEGER, 1, 1);
    private static final FunctionType TYPE = FunctionType.of(POSITION, RequiredType.ANY);
    private static final Object[] NO_SLOTS = {};

    public static final ArrayItem NONE = new ArrayItem(NO_SLOTS, 0, 0, 0);

    private static final int BITS = 5;
    private static final int WIDTH = 1 << BITS;

    private final Object[] root;

    /** The bits of an index that the levels below the root use. */
    private final int shift;

    private final int start;
    private final int count;

    private ArrayItem(Object[] root, int shift, int start, int count) {
        this.root = root;
        this.shift = shift;
        this.start = start;
        this.count = count;
    }

    public static ArrayItem of(List<? extends Sequence> members) {
        Object[] level = members.toArray();
        int shift = 0;
        for (; level.length > WIDTH; shift += BITS) {
            Object[] above = new Object[(level.length + WIDTH - 1) / WIDTH];
            for (int i = 0; i < above.length; i++) {
                above[i] = Arrays.copyOfRange(level, i * WIDTH, Math.min((i + 1) * WIDTH, level.length));
            }
            level = above;
        }
        return new ArrayItem(level, shift, 0, members.size());
    }

    /** The number of members. */
    public int count() {
        return count;
    }

    /** The member at an index counted from 0, which must be in range. */
    public Sequence member(int index) {
        int leaf = start + index;
        Object[] level = root;
        for (int bits = shift; bits > 0; bits -= BITS) {
            level = (Object[]) level[(leaf >>> bits) % WIDTH];
        }
        return (Sequence) level[leaf % WIDTH];
    }

    /** A copy, which the caller may change. */
    public List<Sequence> members() {
        List<Sequence> members = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            members.add(member(i));
        }
        return members;
    }

    /** The index of a position counted from 1, which must be that of a member. */
    public int index(long position) {
        if (position < 1 || position > count) {
            throw outOfBounds(position);
        }
        return (int) position - 1;
    }

    public Fault outOfBounds(long position) {
        return new Fault("FOAY0001", "an array of size " + count + " has no position " + position);
    }

    public ArrayItem put(int index, Sequence member) {
        return new ArrayItem(with(root, shift, start + index, member), shift, start, count);
    }

    public ArrayItem append(Sequence member) {
        int leaf = start + count;
        boolean isFull = (leaf >>> shift) >= WIDTH;
        int bits = isFull ? shift + BITS : shift;
        return new ArrayItem(with(isFull ? new Object[] {root} : root, bits, leaf, member), bits, start, count + 1);
    }

    private static Object[] with(Object[] level, int bits, int leaf, Sequence member) {
        int slot = (leaf >>> bits) % WIDTH;
        Object[] changed = Arrays.copyOf(level, Math.max(level.length, slot + 1));
        changed[slot] = bits == 0
                ? member
                : with(slot < level.length ? (Object[]) level[slot] : NO_SLOTS, bits - BITS, leaf, member);
        return changed;
    }

    /** The members from one index up to, but without, another. */
    public ArrayItem subarray(int from, int to) {
        return from == to ? NONE : new ArrayItem(root, shift, start + from, to - from);
    }

    boolean hasOnly(RequiredType type) {
        if (type.isAny()) {
            return true;
        }
        for (int i = 0; i < count; i++) {
            if (!type.matches(member(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isArray() {
        return true;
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
        return at(arguments[0]);
    }

    /** The member at a position that is not yet converted to an integer. */
    public Sequence at(Sequence position) {
        IntegerValue integer = position instanceof IntegerValue plain
                ? plain
                : (IntegerValue) POSITION.convert(position, "XPTY0004", "a position in an array")
                        .get(0);
        return member(index(integer.longValue()));
    }

    @Override
    boolean isA(FunctionType test) {
        return TYPE.acceptsArgumentsOf(test) && hasOnly(test.result());
    }

    @Override
    public double number() {
        return Atomization.flatten(this).size() == 0 ? Double.NaN : atomize().number();
    }

    @Override
    public Atomic atomize() {
        Sequence values = Atomization.of(this);
        if (values.size() != 1) {
            throw new Fault("XPTY0004", "one atomic value is needed, but the array has " + values.size());
        }
        return (Atomic) values.get(0);
    }

    @Override
    public String typeName() {
        return "array(*)";
    }
}
