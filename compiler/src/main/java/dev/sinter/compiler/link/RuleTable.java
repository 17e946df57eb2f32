package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.runtime.value.Name;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Ranks the template rules of all packages (XSLT 3.0, 3.5.4 and 6.4). */
final class RuleTable {
    private final List<TemplateRule> rules = new ArrayList<>();
    private int nextPrecedence;
    private int nextOrder;

    /** Adds the rules of a package above those of the packages before it. {@code #all} stands for the modes given. */
    void add(List<Ranked<Declaration>> declarations, PackageScope scope, Set<Name> allModes) {
        int lowest = nextPrecedence;
        for (Ranked<Declaration> ranked : declarations) {
            int precedence = lowest + ranked.precedence();
            int order = nextOrder++;
            nextPrecedence = precedence + 1;
            if (ranked.value() instanceof Declaration.Template template && template.match() != null) {
                Set<Name> modes = template.modes().isEmpty()
                        ? allModes
                        : template.modes().stream().map(scope::mode).collect(Collectors.toUnmodifiableSet());
                for (Pattern.Alternative alternative : template.match().alternatives()) {
                    BigDecimal priority = template.priority() == null
                            ? BigDecimal.valueOf(alternative.defaultPriority())
                            : template.priority();
                    rules.add(new TemplateRule(
                            template,
                            alternative.expression(),
                            modes,
                            precedence,
                            lowest + ranked.lowestImported(),
                            priority,
                            order));
                }
            }
        }
    }

    List<TemplateRule> bestFirst() {
        List<TemplateRule> sorted = new ArrayList<>(rules);
        sorted.sort(Comparator.comparingInt(TemplateRule::precedence).thenComparing(TemplateRule::priority));
        Collections.reverse(sorted);
        return List.copyOf(sorted);
    }
}
