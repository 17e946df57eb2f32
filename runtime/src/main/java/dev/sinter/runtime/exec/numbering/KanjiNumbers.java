package dev.sinter.runtime.exec.numbering;

/** Numbers of zero or more in Japanese numerals. */
final class KanjiNumbers {
    static final String ONE = "一";

    private static final String DIGITS = "〇一二三四五六七八九";
    private static final String UNIT_SIGNS = "京兆億万千百十";
    private static final long[] UNITS = {10_000_000_000_000_000L, 1_000_000_000_000L, 100_000_000, 10_000, 1000, 100, 10
    };

    private KanjiNumbers() {}

    static String format(long number) {
        for (int i = 0; i < UNITS.length; i++) {
            long count = number / UNITS[i];
            if (count > 0) {
                long rest = number % UNITS[i];
                boolean bare = count == 1 && UNITS[i] <= 1000;
                return (bare ? "" : format(count)) + UNIT_SIGNS.charAt(i) + (rest == 0 ? "" : format(rest));
            }
        }
        return String.valueOf(DIGITS.charAt((int) number));
    }
}
