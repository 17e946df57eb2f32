package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Merges the declarations of modes, decimal formats and whitespace rules. */
final class Settings {
    /** The characters that have a meaning in a picture string, with their defaults (XSLT 3.0, 5.4). */
    private static final Map<String, String> PICTURE_CHARACTERS = new TreeMap<>(Map.of(
            "decimal-separator", ".",
            "grouping-separator", ",",
            "exponent-separator", "e",
            "percent", "%",
            "per-mille", "\u2030",
            "digit", "#",
            "pattern-separator", ";"));

    private final List<Ranked<Declaration>> declarations;
    private final boolean recovers;
    private final StaticErrors errors;

    Settings(List<Ranked<Declaration>> declarations, boolean recovers, StaticErrors errors) {
        this.declarations = declarations;
        this.recovers = recovers;
        this.errors = errors;
    }

    Map<Name, Map<String, String>> decimalFormats() {
        Map<Name, Contest<String, String>> contests = new LinkedHashMap<>();
        Map<Name, Site> sites = new HashMap<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.DecimalFormat format) {
                offer(contests, format.name(), format.properties(), ranked);
                sites.put(format.name(), format.site());
            }
        }
        Map<Name, Map<String, String>> formats = new LinkedHashMap<>(Map.of(Name.NONE, Map.of()));
        contests.forEach((name, contest) -> {
            contest.ties().forEach(tie -> errors.add(tie.error("XTSE1290", "another " + tie.key())));
            formats.put(name, contest.winners());
            checkDistinct(contest.winners(), Objects.requireNonNull(sites.get(name)));
        });
        return Collections.unmodifiableMap(formats);
    }

    Map<Name, Map<String, String>> modes() {
        Map<Name, Contest<String, String>> contests = new LinkedHashMap<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.Mode mode) {
                offer(contests, mode.name(), mode.properties(), ranked);
            }
        }
        Map<Name, Map<String, String>> modes = new LinkedHashMap<>();
        contests.forEach((name, contest) -> {
            contest.ties().forEach(tie -> errors.add(tie.error("XTSE0545", "another " + tie.key())));
            modes.put(name, contest.winners());
        });
        return Collections.unmodifiableMap(modes);
    }

    Map<Name, AccumulatorUse> modeAccumulators() {
        Map<Name, AccumulatorUse> uses = new LinkedHashMap<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.Mode mode && mode.accumulators() != null) {
                uses.put(mode.name(), mode.accumulators());
            }
        }
        return Collections.unmodifiableMap(uses);
    }

    @Nullable
    ContextRequirement globalContextItem() {
        ContextRequirement last = null;
        Set<String> modules = new HashSet<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.GlobalContextItem declaration) {
                ContextRequirement next = declaration.requirement();
                if (last != null && last.site().location().equals(next.site().location())) {
                    continue;
                }
                boolean isAlone = modules.add(next.site().location().systemId());
                if (last != null && (!isAlone || !ContextRequirement.areEquivalent(last, next))) {
                    errors.add(next.site()
                            .error(
                                    "XTSE3087",
                                    "the global context item is also declared at "
                                            + last.site().location()));
                }
                last = next;
            }
        }
        return last;
    }

    private void checkDistinct(Map<String, String> format, Site site) {
        Map<Integer, String> meanings = new HashMap<>();
        int zero = format.getOrDefault("zero-digit", "0").codePointAt(0);
        for (int digit = zero; digit < zero + 10; digit++) {
            meanings.put(digit, "one of the digits");
        }
        PICTURE_CHARACTERS.forEach((property, fallback) -> {
            String character = format.getOrDefault(property, fallback);
            // XSLT 1.0 has no exponent, and lets a format take the default grouping separator for another purpose.
            boolean mayClash = recovers
                    && (property.equals("exponent-separator")
                            || (property.equals("grouping-separator") && !format.containsKey(property)));
            String other = mayClash ? null : meanings.put(character.codePointAt(0), property);
            if (other != null) {
                errors.add(site.error("XTSE1300", "'" + character + "' is both " + other + " and " + property));
            }
        });
    }

    private static void offer(
            Map<Name, Contest<String, String>> contests,
            Name name,
            Map<String, String> properties,
            Ranked<Declaration> ranked) {
        Contest<String, String> contest = contests.computeIfAbsent(name, unused -> Contest.ofProperties());
        properties.forEach((key, value) ->
                contest.offer(key, value, ranked.precedence(), ranked.value().site()));
    }

    /** By precedence, then by priority, then the last first (XSLT 3.0, 4.4.2). */
    SpaceRules spaceRules() {
        List<Ranked<SpaceRules.Rule>> rules = new ArrayList<>();
        Set<Ranked<SpaceRules.Rule>> seen = new HashSet<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.Space space) {
                for (SpaceRules.Rule rule : space.rules()) {
                    if (!recovers
                            && seen.contains(
                                    ranked.with(new SpaceRules.Rule(rule.uri(), rule.local(), !rule.strips())))) {
                        errors.add(space.site()
                                .error("XTSE0270", "one name test is in both xsl:strip-space and xsl:preserve-space"));
                    }
                    seen.add(ranked.with(rule));
                    rules.add(ranked.with(rule));
                }
            }
        }
        rules.sort(Comparator.<Ranked<SpaceRules.Rule>>comparingInt(Ranked::precedence)
                .thenComparingInt(rule -> specificity(rule.value())));
        Collections.reverse(rules);
        return new SpaceRules(rules.stream().map(Ranked::value).toList());
    }

    private static int specificity(SpaceRules.Rule rule) {
        return (rule.uri() == null ? 0 : 1) + (rule.local() == null ? 0 : 1);
    }
}
