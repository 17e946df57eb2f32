package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.value.Name;

/** The traits of HTML's elements. They are asked for at every tag, so they are found from a name's bytes. */
final class HtmlElements {
    /** Space may be added next to it. An element that HTML does not know is inline. */
    static final int BLOCK = 1;

    /** No space may be added inside it. */
    static final int FORMATTED = 2;

    /** Its content is not escaped. */
    static final int RAW = 4;

    static final int EMPTY_IN_4 = 8;
    static final int VOID_IN_5 = 16;
    static final int HEAD = 32;
    static final int META = 64;

    private static final long LOWER_CASE = 0x2020202020202020L;
    private static final int SLOTS = 512;

    /** The two words of each name; a free slot has zeros. */
    private static final long[] HEADS = new long[SLOTS];

    private static final long[] NECKS = new long[SLOTS];
    private static final byte[] TRAITS = new byte[SLOTS];

    static {
        enter(
                BLOCK,
                "address article aside base blockquote body caption center col colgroup dd details dialog dir div dl dt"
                        + " fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup"
                        + " hr html isindex legend li link main menu meta nav noframes ol optgroup option p param pre"
                        + " section source style summary table tbody td tfoot th thead title tr track ul");
        enter(FORMATTED, "pre script style textarea title");
        enter(RAW, "script style");
        enter(EMPTY_IN_4 | VOID_IN_5, "area base basefont br col embed frame hr img input isindex link meta param");
        enter(VOID_IN_5, "keygen source track wbr");
        enter(HEAD, "head");
        enter(META, "meta");
    }

    private HtmlElements() {}

    private static void enter(int trait, String names) {
        for (String local : names.split(" ", -1)) {
            Chunk name = Name.of(local).chunk();
            int slot = slotOf(name);
            HEADS[slot] = name.head() | LOWER_CASE;
            NECKS[slot] = name.neck() | LOWER_CASE;
            TRAITS[slot] = (byte) (TRAITS[slot] | trait);
        }
    }

    /** The traits of the element with this local name, in any case. */
    static int traits(Name element) {
        return TRAITS[
                slotOf(
                        element.prefix().isEmpty()
                                ? element.chunk()
                                : Name.of(element.local()).chunk())];
    }

    private static int slotOf(Chunk name) {
        long head = name.head() | LOWER_CASE;
        int slot = Words.hash(head) & (SLOTS - 1);
        while (HEADS[slot] != 0 && (HEADS[slot] != head || NECKS[slot] != (name.neck() | LOWER_CASE))) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }
}
