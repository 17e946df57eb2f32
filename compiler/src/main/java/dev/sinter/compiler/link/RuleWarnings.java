package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds template rules that tie, and modes whose names look misspelt. */
final class RuleWarnings {
    private RuleWarnings() {}

    /** Two rules surely tie if they have one pattern, mode, precedence and priority. The rules come best first. */
    static void findTies(List<TemplateRule> rules, Warnings warnings) {
        Map<List<Object>, Declaration.Template> winners = new HashMap<>();
        for (TemplateRule rule : rules) {
            Declaration.Template template = rule.template();
            Object shape = warnings.concern(template.site()) ? shape(rule) : null;
            if (shape == null) {
                continue;
            }
            for (Object mode : template.modes().isEmpty() ? List.of("#all") : template.modes()) {
                List<Object> key = List.of(shape, mode, rule.priority().stripTrailingZeros());
                Declaration.Template winner = winners.putIfAbsent(key, template);
                if (winner != null && winner != template) {
                    warnings.add(
                            template.site(),
                            Warnings.TIED_RULES,
                            "this rule ties with the one at " + winner.site().location()
                                    + ", which wins because it comes later");
                }
            }
        }
    }

    /** Equal for patterns that match the same nodes; null if that cannot be told. */
    private static @Nullable Object shape(TemplateRule rule) {
        Object steps = steps(rule.pattern());
        Pattern whole = Objects.requireNonNull(rule.template().match());
        if (steps != null || whole.alternatives().size() > 1) {
            return steps;
        }
        return List.of(whole.text(), whole.site().namespaces(), whole.site().defaultElementUri());
    }

    private static @Nullable Object steps(XPath pattern) {
        if (pattern instanceof XPath.Slash path) {
            Object left = steps(path.left());
            Object right = steps(path.right());
            return left == null || right == null ? null : List.of(left, right);
        } else if (pattern instanceof XPath.Step step && step.predicates().isEmpty()) {
            return List.of(step.axis(), step.test());
        }
        return pattern instanceof XPath.Root ? "/" : null;
    }

    /**
     * A mode may have no rules, and the caller may be the only one to apply it. But where the name of such a mode is close
     * to that of one with what it lacks, one of them is misspelt.
     */
    static void findMisspeltModes(Map<Name, Site> declared, Map<Name, Site> applied, Warnings warnings) {
        findLacking(applied, declared, "no template has the mode ", warnings);
        findLacking(declared, applied, "nothing applies the mode ", warnings);
    }

    private static void findLacking(Map<Name, Site> modes, Map<Name, Site> others, String lack, Warnings warnings) {
        modes.forEach((mode, site) -> {
            if (!mode.equals(Name.NONE) && !others.containsKey(mode) && warnings.concern(site)) {
                String advice = Spelling.suggest(
                        mode.toString(),
                        others.keySet().stream()
                                .filter(other -> digits(other).equals(digits(mode)))
                                .toList());
                if (!advice.isEmpty()) {
                    warnings.add(site, Warnings.MISSPELT_MODE, lack + mode + advice);
                }
            }
        });
    }

    /** Names with different numbers belong to a series, and are no slips of the hand. */
    private static String digits(Name mode) {
        return mode.local().replaceAll("\\D", "");
    }
}
