package dev.sinter.runtime.tree;

import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a stylesheet's short names by their bytes, so that reading a document need not make them again. Immutable. */
final class SpellingIndex {
    private final @Nullable Name[] slots;

    SpellingIndex(List<Name> names) {
        slots = new Name[Integer.highestOneBit(names.size() + 1) * 4];
        for (Name name : names) {
            if (name.utf8().length < 2 * Words.SIZE && XmlChars.isQName(name.lexical())) {
                slots[slotOf(name.chunk().head(), name.chunk().neck())] = name;
            }
        }
    }

    @Nullable
    Name find(long head, long neck) {
        return slots[slotOf(head, neck)];
    }

    private int slotOf(long head, long neck) {
        int mask = slots.length - 1;
        int slot = Words.hash(head + neck * 31) & mask;
        for (Name name = slots[slot]; name != null; name = slots[slot]) {
            if (name.chunk().head() == head && name.chunk().neck() == neck) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
