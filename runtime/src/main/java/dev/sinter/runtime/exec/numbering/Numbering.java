package dev.sinter.runtime.exec.numbering;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.LanguageTags;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Rounding;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formatting attributes of one {@code xsl:number}. Immutable. */
public final class Numbering {
    private final String prefix;
    private final String suffix;
    private final FormatToken[] tokens;

    /** What comes before a number that has the token at the same index, unless the number is first. */
    private final String[] separators;

    /** What to add to each number; the last serves for all further ones. */
    private final IntegerValue[] shifts;

    /** Whether a number is written just as {@link Long#toString} has it. */
    private final boolean plain;

    private Numbering(String format, FormatToken.Options options, IntegerValue[] shifts) {
        List<String> parts = split(format);
        int count = Math.max(parts.size() / 2, 1);
        this.prefix = parts.get(0);
        this.suffix = parts.get(parts.size() - 1);
        this.tokens = new FormatToken[count];
        this.separators = new String[count];
        for (int i = 0; i < count; i++) {
            tokens[i] = new FormatToken(parts.size() == 1 ? "1" : parts.get(2 * i + 1), options);
            separators[i] = i == 0 ? "." : parts.get(2 * i);
        }
        this.shifts = shifts;
        this.plain = shifts.length == 0 && prefix.isEmpty() && suffix.isEmpty() && tokens[0].isPlain();
    }

    /** An absent attribute is the empty string. Words are English, whatever the language. */
    public static Numbering of(
            String format,
            String lang,
            String letterValue,
            String ordinal,
            String groupingSeparator,
            String groupingSize,
            String startAt) {
        LanguageTags.ofAttribute(lang);
        String letters = XmlChars.trim(letterValue);
        if (!letters.isEmpty() && !letters.equals("alphabetic") && !letters.equals("traditional")) {
            throw new Fault("XTDE0030", "letter-value=\"" + letterValue + "\" must be alphabetic or traditional");
        }
        boolean ordinals = !List.of("", "no", "0", "false").contains(XmlChars.trim(ordinal));
        long size = groupingSize.isEmpty()
                ? 0
                : integer("grouping-size", groupingSize).longValue();
        List<String> starts = Whitespace.tokens(startAt);
        IntegerValue[] shifts = new IntegerValue[starts.size()];
        for (int i = 0; i < shifts.length; i++) {
            Atomic start = integer("start-at", starts.get(i));
            shifts[i] = (IntegerValue) Arithmetic.apply(Operator.MINUS, start, IntegerValue.of(1));
        }
        return new Numbering(format, new FormatToken.Options(ordinals, groupingSeparator, size), shifts);
    }

    private static IntegerValue integer(String attribute, String text) {
        Atomic value = StringValue.of(text);
        if (!Casts.isCastable(value, AtomicType.INTEGER, Namespaces.NONE)) {
            throw new Fault("XTDE0030", "\"" + text + "\" in " + attribute + " is not an integer");
        }
        return (IntegerValue) Casts.cast(value, AtomicType.INTEGER, Namespaces.NONE);
    }

    /** Punctuation and format tokens by turns. The first and the last are punctuation, which may be empty. */
    private static List<String> split(String format) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < format.length(); i = format.offsetByCodePoints(i, 1)) {
            if (isAlphanumeric(format.codePointAt(i)) != (parts.size() % 2 == 1)) {
                parts.add(format.substring(start, i));
                start = i;
            }
        }
        parts.add(format.substring(start));
        if (parts.size() % 2 == 0) {
            parts.add("");
        }
        return parts;
    }

    static boolean isAlphanumeric(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c) || type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER;
    }

    public String format(long number) {
        return plain ? Long.toString(number) : formatAll(IntegerValue.of(number));
    }

    public String formatAll(Sequence integers) {
        StringBuilder text = new StringBuilder().append(prefix);
        for (int i = 0; i < integers.size(); i++) {
            int token = Math.min(i, tokens.length - 1);
            Atomic number = (Atomic) integers.get(i);
            if (shifts.length > 0) {
                number = Arithmetic.apply(Operator.PLUS, number, shifts[Math.min(i, shifts.length - 1)]);
            }
            text.append(i == 0 ? "" : separators[token]).append(tokens[token].format((IntegerValue) number));
        }
        return text.append(suffix).toString();
    }

    /** Formats the result of the value attribute, not yet atomized. */
    public String formatValues(Sequence values, boolean compatible) {
        if (compatible) {
            IntegerValue number = values.size() == 0 ? null : rounded(values.get(0));
            if (number == null) {
                return prefix + "NaN" + suffix;
            }
            return number.longValue() < 0 ? prefix + number.string() + suffix : formatAll(number);
        }
        ItemList integers = new ItemList();
        for (int i = 0; i < values.size(); i++) {
            IntegerValue number = rounded(values.get(i));
            if (number == null || number.longValue() < 0) {
                throw new Fault(
                        "XTDE0980",
                        "xsl:number needs a number of 0 or more, but has \""
                                + values.get(i).string() + "\"");
            }
            integers.add(number);
        }
        return formatAll(integers);
    }

    private static @Nullable IntegerValue rounded(Item item) {
        if (item instanceof IntegerValue integer) {
            return integer;
        }
        double value = item.number();
        return Double.isFinite(value) ? Casts.truncate(DoubleValue.of(Rounding.round(value))) : null;
    }
}
