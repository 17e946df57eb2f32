package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A collation by the JDK's rules for a language. It stands in for the Unicode Collation Algorithm, which the
 * specification allows unless the URI says {@code fallback=no}.
 */
final class LanguageCollation extends Collation {
    /** Reading the rules takes milliseconds. The keys are the JDK's own rules, so there are few. */
    private static final Map<String, Collator> PROTOTYPES = new ConcurrentHashMap<>();

    /** What {@code alternate=blanked} ignores. */
    private static final Pattern VARIABLE = Pattern.compile("[\\s\\p{Z}\\p{P}]");

    private static final Pattern WITH_ACCENTS = Pattern.compile("(?s).\\p{M}*");

    private final Collator collator;
    private final boolean ignoresPunctuation;
    private final boolean upperFirst;

    private LanguageCollation(String tag, int strength, boolean upperFirst, boolean ignoresPunctuation) {
        this.ignoresPunctuation = ignoresPunctuation;
        this.collator = collatorOf(tag);
        this.collator.setStrength(strength);
        this.collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        this.upperFirst = upperFirst;
    }

    static Collation of(String tag, boolean upperFirst) {
        return new LanguageCollation(tag, Collator.TERTIARY, upperFirst, false);
    }

    /** The collation for the query of a UCA URI, or null if that forbids a fallback. */
    static @Nullable Collation ofQuery(String query) {
        Map<String, String> parameters = new HashMap<>();
        for (String parameter : query.split(";", -1)) {
            int equals = parameter.indexOf('=');
            if (equals > 0) {
                parameters.put(parameter.substring(0, equals), parameter.substring(equals + 1));
            }
        }
        int strength =
                switch (parameters.getOrDefault("strength", "")) {
                    case "primary", "1" -> Collator.PRIMARY;
                    case "secondary", "2" -> Collator.SECONDARY;
                    case "identical", "5" -> Collator.IDENTICAL;
                    default -> Collator.TERTIARY;
                };
        String alternate = parameters.getOrDefault("alternate", "");
        boolean hasFourthLevel = Set.of("quaternary", "4").contains(parameters.getOrDefault("strength", ""));
        boolean ignoresPunctuation = strength != Collator.IDENTICAL
                && (alternate.equals("blanked") || (alternate.equals("shifted") && !hasFourthLevel));
        return "no".equals(parameters.get("fallback"))
                ? null
                : new LanguageCollation(
                        parameters.getOrDefault("lang", ""),
                        strength,
                        "upper".equals(parameters.get("caseFirst")),
                        ignoresPunctuation);
    }

    /** The JDK's rules pass over spaces and hyphens, which would put "Newark" before "New York"; these do not. */
    private static Collator collatorOf(String tag) {
        Collator standard = Collator.getInstance(Locale.forLanguageTag(tag));
        if (!(standard instanceof RuleBasedCollator ruled)) {
            return standard;
        }
        Collator prototype = PROTOTYPES.get(ruled.getRules());
        if (prototype == null) {
            try {
                prototype = new RuleBasedCollator(ruled.getRules().replace("<'_'", "<' '<'-'<'_'"));
            } catch (ParseException e) {
                throw new IllegalStateException("the JDK's collation rules have an unknown form", e);
            }
            PROTOTYPES.put(ruled.getRules(), prototype);
        }
        return (Collator) prototype.clone();
    }

    @Override
    public int compare(String left, String right) {
        return Arrays.compareUnsigned(key(left), key(right));
    }

    @Override
    public byte[] key(String text) {
        return collator.getCollationKey(significant(upperFirst ? swapCase(text) : text))
                .toByteArray();
    }

    private String significant(String text) {
        return ignoresPunctuation ? VARIABLE.matcher(text).replaceAll("") : text;
    }

    /** The JDK always puts lower case first. */
    private static String swapCase(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            chars[i] = Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c);
        }
        return new String(chars);
    }

    @Override
    public @Nullable Match find(String text, String part) {
        return unitsOf(text).find(unitsOf(part));
    }

    @Override
    public boolean startsWith(String text, String prefix) {
        return unitsOf(text).startsWith(unitsOf(prefix));
    }

    @Override
    public boolean endsWith(String text, String suffix) {
        return unitsOf(text).endsWith(unitsOf(suffix));
    }

    /** Letters that weigh otherwise together than apart, such as the Czech "ch", are one piece. */
    private CollationUnits unitsOf(String text) {
        CollationUnits units = new CollationUnits();
        int start = 0;
        List<Integer> weights = List.of();
        for (Matcher letter = WITH_ACCENTS.matcher(text); letter.find(); ) {
            List<Integer> own = weightsOf(letter.group());
            List<Integer> apart = new ArrayList<>(weights);
            apart.addAll(own);
            List<Integer> together = weightsOf(text.substring(start, letter.end()));
            if (together.equals(apart)) {
                units.add(start, letter.start(), weights);
                start = letter.start();
                weights = own;
            } else {
                weights = together;
            }
        }
        units.add(start, text.length(), weights);
        return units;
    }

    private List<Integer> weightsOf(String piece) {
        String text = significant(piece);
        if (collator.getStrength() == Collator.IDENTICAL) {
            return Normalizer.normalize(text, Normalizer.Form.NFD)
                    .chars()
                    .boxed()
                    .toList();
        }
        if (!(collator instanceof RuleBasedCollator ruled)) {
            throw new Fault("FOCH0004", "this collation cannot match substrings");
        }
        // An element has 16 bits of primary weight, then 8 each of secondary and tertiary.
        int mask = ruled.getStrength() == Collator.PRIMARY
                ? ~0xFFFF
                : ruled.getStrength() == Collator.SECONDARY ? ~0xFF : ~0;
        List<Integer> weights = new ArrayList<>();
        CollationElementIterator elements = ruled.getCollationElementIterator(text);
        for (int element = elements.next(); element != CollationElementIterator.NULLORDER; element = elements.next()) {
            if ((element & mask) != 0) {
                weights.add(element & mask);
            }
        }
        return weights;
    }
}
