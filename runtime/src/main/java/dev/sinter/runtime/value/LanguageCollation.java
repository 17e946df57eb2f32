package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A collation by the JDK's rules for a language. It stands in for the Unicode Collation Algorithm, which the
 * specification allows unless the URI says {@code fallback=no}.
 */
final class LanguageCollation extends Collation {
    /** Reading the rules takes milliseconds. The keys are the JDK's own rules, so there are few. */
    private static final Map<String, Collator> PROTOTYPES = new ConcurrentHashMap<>();

    private final Collator collator;
    private final boolean upperFirst;

    private LanguageCollation(String tag, int strength, boolean upperFirst) {
        this.collator = collatorOf(tag);
        this.collator.setStrength(strength);
        this.collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        this.upperFirst = upperFirst;
    }

    static Collation of(String tag, boolean upperFirst) {
        return new LanguageCollation(tag, Collator.TERTIARY, upperFirst);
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
        return "no".equals(parameters.get("fallback"))
                ? null
                : new LanguageCollation(
                        parameters.getOrDefault("lang", ""), strength, "upper".equals(parameters.get("caseFirst")));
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
        return collator.getCollationKey(upperFirst ? swapCase(text) : text).toByteArray();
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
    public String fold(String text) {
        throw Fault.notImplemented("matching substrings under a language's collation");
    }
}
