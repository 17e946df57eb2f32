package dev.sinter.runtime.functions;

import java.util.HashMap;
import java.util.Map;

/** A decimal format (Functions and Operators 3.1, 4.7.1). Immutable. The compiler has checked its properties. */
public final class DecimalSymbols {
    private static final DecimalSymbols STANDARD = new DecimalSymbols(Map.of());

    final int decimalSeparator;
    final int groupingSeparator;
    final int exponentSeparator;
    final int percent;
    final int perMille;
    final int zeroDigit;
    final int digit;
    final int patternSeparator;
    final String minusSign;
    final String infinity;
    final String notANumber;

    private final Map<String, String> properties;

    private DecimalSymbols(Map<String, String> properties) {
        this.properties = properties;
        decimalSeparator = character(properties, "decimal-separator", '.');
        groupingSeparator = character(properties, "grouping-separator", ',');
        exponentSeparator = character(properties, "exponent-separator", 'e');
        percent = character(properties, "percent", '%');
        perMille = character(properties, "per-mille", '‰');
        zeroDigit = character(properties, "zero-digit", '0');
        digit = character(properties, "digit", '#');
        patternSeparator = character(properties, "pattern-separator", ';');
        minusSign = properties.getOrDefault("minus-sign", "-");
        infinity = properties.getOrDefault("infinity", "Infinity");
        notANumber = properties.getOrDefault("NaN", "NaN");
    }

    private static int character(Map<String, String> properties, String property, int standard) {
        String value = properties.get(property);
        return value == null ? standard : value.codePointAt(0);
    }

    public static DecimalSymbols standard() {
        return STANDARD;
    }

    /** These symbols with one changed, named as the attribute of {@code xsl:decimal-format}. */
    public DecimalSymbols with(String property, String value) {
        Map<String, String> changed = new HashMap<>(properties);
        changed.put(property, value);
        return new DecimalSymbols(changed);
    }

    boolean isMandatoryDigit(int c) {
        return c >= zeroDigit && c <= zeroDigit + 9;
    }
}
