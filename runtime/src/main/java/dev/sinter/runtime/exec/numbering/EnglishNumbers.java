package dev.sinter.runtime.exec.numbering;

import dev.sinter.runtime.value.Whitespace;
import java.util.List;

/** Numbers of zero or more in English. */
final class EnglishNumbers {
    private static final List<String> SMALL = Whitespace.tokens("""
            Zero One Two Three Four Five Six Seven Eight Nine Ten
            Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen""");
    private static final List<String> TENS = Whitespace.tokens("Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety");
    private static final List<String> POWERS =
            Whitespace.tokens("Thousand Million Billion Trillion Quadrillion Quintillion");

    private EnglishNumbers() {}

    /** In title case. */
    static String words(long number, boolean ordinal) {
        String words = cardinal(number);
        int last = Math.max(words.lastIndexOf(' '), words.lastIndexOf('-')) + 1;
        return ordinal ? words.substring(0, last) + ordinalOf(words.substring(last)) : words;
    }

    private static String cardinal(long number) {
        if (number < 20) {
            return SMALL.get((int) number);
        }
        if (number < 100) {
            return TENS.get((int) number / 10 - 2) + (number % 10 == 0 ? "" : "-" + cardinal(number % 10));
        }
        long unit = 100;
        String name = "Hundred";
        for (int power = 0; number / unit >= (power == 0 ? 10 : 1000); power++) {
            unit *= power == 0 ? 10 : 1000;
            name = POWERS.get(power);
        }
        long rest = number % unit;
        return cardinal(number / unit) + " " + name + (rest == 0 ? "" : (rest < 100 ? " and " : " ") + cardinal(rest));
    }

    private static String ordinalOf(String word) {
        return switch (word) {
            case "One" -> "First";
            case "Two" -> "Second";
            case "Three" -> "Third";
            case "Five" -> "Fifth";
            case "Eight" -> "Eighth";
            case "Nine" -> "Ninth";
            case "Twelve" -> "Twelfth";
            default -> word.endsWith("y") ? word.substring(0, word.length() - 1) + "ieth" : word + "th";
        };
    }

    static String ordinalSuffix(String digits) {
        int length = digits.length();
        char last = length > 1 && digits.charAt(length - 2) == '1' ? '0' : digits.charAt(length - 1);
        return last == '1' ? "st" : last == '2' ? "nd" : last == '3' ? "rd" : "th";
    }
}
