package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The attributes of the start tag that is being built. A value is a string, or a range of UTF-8 in a tree. */
final class Attributes {
    /** Slots are reused from one element to the next. */
    static final class Attribute {
        Name name = Name.NONE;

        /** Null if the value is {@code utf8[start..end)}. */
        @Nullable
        String string;

        byte[] utf8 = NO_BYTES;
        int start;
        int end;

        String value() {
            return string != null ? string : new String(utf8, start, end - start, StandardCharsets.UTF_8);
        }
    }

    private static final byte[] NO_BYTES = {};
    private static final Attribute[] NO_SLOTS = {};

    private Attribute[] slots = NO_SLOTS;
    private int size;

    int size() {
        return size;
    }

    Attribute get(int index) {
        return slots[index];
    }

    void clear() {
        size = 0;
    }

    /** The slot for a name; a later attribute replaces an earlier one of the same name. */
    Attribute slotFor(Name name) {
        int index = 0;
        while (index < size && !slots[index].name.equals(name)) {
            index++;
        }
        if (index == size && size++ == slots.length) {
            slots = Arrays.copyOf(slots, size * 2);
            for (int i = index; i < slots.length; i++) {
                slots[i] = new Attribute();
            }
        }
        slots[index].name = name;
        return slots[index];
    }

    /** Puts a tag's literal attributes in front of the others, none of which has the name of one. */
    void prepend(StartTag tag) {
        int others = size;
        for (int i = 0; i < tag.attributeCount(); i++) {
            Attribute literal = slotFor(tag.attributeName(i));
            literal.string = tag.attributeValue(i);
            System.arraycopy(slots, i, slots, i + 1, others);
            slots[i] = literal;
        }
    }
}
