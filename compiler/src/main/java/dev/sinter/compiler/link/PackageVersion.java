package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.XmlChars;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The version of a package (XSLT 3.0, 3.5.1).
 *
 * @param label what follows the hyphen; empty if there is none
 */
record PackageVersion(List<BigInteger> numbers, String label) implements Comparable<PackageVersion> {
    /** Null if the text is no version. */
    static @Nullable PackageVersion parse(String text) {
        int hyphen = text.indexOf('-');
        String label = hyphen < 0 ? "" : text.substring(hyphen + 1);
        List<BigInteger> numbers = new ArrayList<>();
        for (String number : (hyphen < 0 ? text : text.substring(0, hyphen)).split("\\.", -1)) {
            if (number.isEmpty() || !number.chars().allMatch(c -> c >= '0' && c <= '9')) {
                return null;
            }
            numbers.add(new BigInteger(number));
        }
        return hyphen < 0 || XmlChars.isNcName(label) ? new PackageVersion(numbers, label) : null;
    }

    /** The versions that a {@code package-version} of {@code xsl:use-package} accepts. Null if the text is no range. */
    static @Nullable Predicate<PackageVersion> parseRanges(String text) {
        if (text.equals("*")) {
            return version -> true;
        }
        Predicate<PackageVersion> any = version -> false;
        for (String part : text.split(",", -1)) {
            Predicate<PackageVersion> range = range(List.of(XmlChars.trim(part).split("[ \t\r\n]+", -1)));
            if (range == null) {
                return null;
            }
            any = any.or(range);
        }
        return any;
    }

    private static @Nullable Predicate<PackageVersion> range(List<String> words) {
        String last = words.get(words.size() - 1);
        boolean isPrefix = last.endsWith(".*");
        boolean isOpen = last.endsWith("+") && words.size() == 1;
        PackageVersion end = parse(last.substring(0, last.length() - (isPrefix ? 2 : isOpen ? 1 : 0)));
        if (end == null) {
            return null;
        }
        Predicate<PackageVersion> isEnd = version -> isPrefix ? version.startsWith(end) : version.compareTo(end) == 0;
        if (words.size() == 1) {
            return isEnd.or(version -> isOpen && version.compareTo(end) > 0);
        }
        if (words.size() > 3 || !words.get(words.size() - 2).equals("to")) {
            return null;
        }
        Predicate<PackageVersion> upToEnd = isEnd.or(version -> version.compareTo(end) < 0);
        if (words.size() == 2) {
            return upToEnd;
        }
        PackageVersion start = parse(words.get(0));
        return start == null ? null : upToEnd.and(version -> version.compareTo(start) >= 0);
    }

    private boolean startsWith(PackageVersion prefix) {
        return prefix.label.isEmpty() ? compareNumbers(prefix, prefix.numbers.size()) == 0 : compareTo(prefix) == 0;
    }

    @Override
    public int compareTo(PackageVersion other) {
        int order = compareNumbers(other, Math.max(numbers.size(), other.numbers.size()));
        if (order != 0) {
            return order;
        }
        return label.isEmpty() || other.label.isEmpty()
                ? Boolean.compare(label.isEmpty(), other.label.isEmpty())
                : Comparisons.compareCodepoints(label, other.label);
    }

    private int compareNumbers(PackageVersion other, int count) {
        int order = 0;
        for (int i = 0; i < count && order == 0; i++) {
            order = number(i).compareTo(other.number(i));
        }
        return order;
    }

    private BigInteger number(int index) {
        return index < numbers.size() ? numbers.get(index) : BigInteger.ZERO;
    }

    @Override
    public String toString() {
        return numbers.stream().map(BigInteger::toString).collect(Collectors.joining("."))
                + (label.isEmpty() ? "" : "-" + label);
    }
}
