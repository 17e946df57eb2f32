package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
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

        void setValue(Tree tree, int holder) {
            string = null;
            utf8 = tree.text();
            start = tree.valueStart(holder);
            end = tree.valueEnd(holder);
        }

        /** Exact if the value is ASCII. */
        int length() {
            return string != null ? string.length() : end - start;
        }

        boolean isPrintableAscii() {
            for (int i = 0; i < length(); i++) {
                int c = string != null ? string.charAt(i) : utf8[start + i];
                if (c < ' ' || c > '~') {
                    return false;
                }
            }
            return true;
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

    @Nullable
    String valueOf(Name name) {
        int index = indexOf(name);
        return index == size ? null : slots[index].value();
    }

    /** The slot for a name; a later attribute replaces an earlier one of the same name. */
    Attribute slotFor(Name name) {
        int index = indexOf(name);
        Attribute slot = index == size ? newSlot() : slots[index];
        slot.name = name;
        return slot;
    }

    /** Adds the attributes of an element to an empty list. */
    void copyFrom(Tree tree, int element) {
        for (int node = element + 1, end = tree.end(element); node < end && tree.isAttached(node); node++) {
            if (tree.kind(node) == Kind.ATTRIBUTE) {
                Attribute slot = newSlot();
                slot.name = tree.name(node);
                slot.setValue(tree, node);
            }
        }
    }

    private int indexOf(Name name) {
        int index = 0;
        while (index < size && !slots[index].name.equals(name)) {
            index++;
        }
        return index;
    }

    private Attribute newSlot() {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size * 2 + 2);
            for (int i = size; i < slots.length; i++) {
                slots[i] = new Attribute();
            }
        }
        return slots[size++];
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
