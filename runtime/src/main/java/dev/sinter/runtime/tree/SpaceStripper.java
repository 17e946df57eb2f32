package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.Arrays;

/** Follows the open elements of a tree that is being built, to say where whitespace-only text is dropped. */
final class SpaceStripper {
    private static final Name XML_SPACE = new Name("xml", Name.XML_URI, "space");
    private static final byte STRIPS = 1;
    private static final byte KEEPS = 2;

    private final SpaceRules rules;
    private final NameTable names;
    private byte[] verdicts = new byte[64];

    /** The open elements that have an {@code xml:space}: the element's index, negated for "default". */
    private int[] overrides = new int[4];

    private int overrideCount;

    SpaceStripper(SpaceRules rules, NameTable names) {
        this.rules = rules;
        this.names = names;
    }

    boolean isXmlSpace(int nameCode) {
        return names.name(nameCode).equals(XML_SPACE);
    }

    void xmlSpace(int element, String value) {
        String word = XmlChars.trim(value);
        if (word.equals("preserve") || word.equals("default")) {
            if (overrideCount == overrides.length) {
                overrides = Arrays.copyOf(overrides, overrideCount * 2);
            }
            overrides[overrideCount++] = word.equals("preserve") ? element : -element;
        }
    }

    void leave(int element) {
        if (overrideCount > 0 && Math.abs(overrides[overrideCount - 1]) == element) {
            overrideCount--;
        }
    }

    boolean strips(int parentNameCode) {
        if (parentNameCode == 0 || (overrideCount > 0 && overrides[overrideCount - 1] > 0)) {
            return false;
        }
        if (parentNameCode >= verdicts.length) {
            verdicts = Arrays.copyOf(verdicts, parentNameCode * 2);
        }
        if (verdicts[parentNameCode] == 0) {
            verdicts[parentNameCode] = rules.strips(names.name(parentNameCode)) ? STRIPS : KEEPS;
        }
        return verdicts[parentNameCode] == STRIPS;
    }
}
