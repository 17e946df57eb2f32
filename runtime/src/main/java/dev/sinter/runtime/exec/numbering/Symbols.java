package dev.sinter.runtime.exec.numbering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A numbering sequence made of single characters: an alphabet, or signs such as the circled numbers. */
final class Symbols {
    /** Each row lists the first and the last code point of each of its runs. */
    private static final int[][] ALPHABETS = {
        {'a', 'z'},
        {'A', 'Z'},
        // Greek.
        {0x3B1, 0x3C9},
        {0x391, 0x3A1, 0x3A3, 0x3A9},
        // Cyrillic, without the letters that do not start words.
        {0x430, 0x438, 0x43A, 0x449, 0x44D, 0x44F},
        {0x410, 0x418, 0x41A, 0x429, 0x42D, 0x42F},
        // Circled and full-width Latin.
        {0x24D0, 0x24E9},
        {0x24B6, 0x24CF},
        {0xFF41, 0xFF5A},
        {0xFF21, 0xFF3A},
    };

    /** Each row has the sign for zero, or 0 if there is none, and then runs as above. */
    private static final int[][] SIGNS = {
        {0x24EA, 0x2460, 0x2473, 0x3251, 0x325F, 0x32B1, 0x32BF}, // circled
        {0, 0x2474, 0x2487}, // parenthesized
        {0x1F100, 0x2488, 0x249B}, // with a full stop
        {0x1F101, 0x1F102, 0x1F10A}, // with a comma
        {0, 0x24F5, 0x24FE}, // double circled
        {0x24FF, 0x2776, 0x277F, 0x24EB, 0x24F4}, // negative circled
        {0x1F10B, 0x2780, 0x2789}, // circled sans-serif
        {0x1F10C, 0x278A, 0x2793}, // negative circled sans-serif
        {0, 0x3220, 0x3229}, // parenthesized ideographs
        {0, 0x3280, 0x3289}, // circled ideographs
        {0, 0x10107, 0x10110}, // Aegean
        {0, 0x102E1, 0x102EA}, // Coptic epact
        {0, 0x10E60, 0x10E69}, // Rumi
        {0, 0x11052, 0x1105B}, // Brahmi
        {0, 0x111E1, 0x111EA}, // archaic Sinhala
        {0, 0x1D360, 0x1D368}, // counting rods
        {0, 0x1E8C7, 0x1E8CF}, // Mende Kikakui
    };

    private final int[] runs;
    private final int zero;
    private final boolean repeats;
    private final int size;

    private Symbols(int[] runs, int zero, boolean repeats) {
        this.runs = runs;
        this.zero = zero;
        this.repeats = repeats;
        int count = 0;
        for (int i = 0; i < runs.length; i += 2) {
            count += runs[i + 1] - runs[i] + 1;
        }
        this.size = count;
    }

    /** The sequence in which a character stands for one. */
    static @Nullable Symbols startingWith(int one) {
        for (int[] alphabet : ALPHABETS) {
            if (alphabet[0] == one) {
                return new Symbols(alphabet, 0, true);
            }
        }
        for (int[] signs : SIGNS) {
            if (signs[1] == one) {
                return new Symbols(Arrays.copyOfRange(signs, 1, signs.length), signs[0], false);
            }
        }
        return null;
    }

    /** Null for a number beyond the sequence. */
    @Nullable
    String format(long number) {
        if (number == 0) {
            return zero == 0 ? null : Character.toString(zero);
        }
        if (number > size && !repeats) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (long left = number; left > 0; left = (left - 1) / size) {
            text.appendCodePoint(symbol((int) ((left - 1) % size)));
        }
        return text.reverse().toString();
    }

    private int symbol(int index) {
        int left = index;
        int run = 0;
        for (; runs[run] + left > runs[run + 1]; run += 2) {
            left -= runs[run + 1] - runs[run] + 1;
        }
        return runs[run] + left;
    }
}
