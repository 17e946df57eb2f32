package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lowers accumulators: each is a procedure that gives the value after one visit, and the runtime walks the tree. */
final class AccumulatorRules {
    private final Lowering lowering;

    AccumulatorRules(Lowering lowering) {
        this.lowering = lowering;
    }

    private Map<Name, Declaration.Accumulator> declared() {
        return lowering.stylesheet.accumulators();
    }

    Procedure entry(Location at) {
        return Entry.ACCUMULATE.define(at, wanted -> {
            List<Term> calls = new ArrayList<>();
            declared().forEach((key, accumulator) -> {
                String procedure =
                        lowering.procedure("accumulator", key, key.local(), name -> define(name, accumulator));
                calls.add(new Invoke(at, procedure, wanted.subList(1, 4)));
            });
            return Terms.select(wanted.get(0), calls);
        });
    }

    private Procedure define(String name, Declaration.Accumulator accumulator) {
        Location at = accumulator.site().location();
        List<Variable> parameters =
                Stream.of("node", "visit", "value").map(Variable::new).toList();
        List<Term> given = Terms.refs(at, parameters);
        Term node = given.get(0);
        Scope scope = Scope.on(node, false);
        Term atStart = given.get(2);
        Term atEnd = given.get(2);
        for (Declaration.AccumulatorRule rule : accumulator.rules()) {
            Variable old = new Variable("value");
            Term value =
                    lowering.instructions.lower(at, rule.value(), scope.with(Declaration.AccumulatorRule.VALUE, old));
            Term changed = new Let(
                    at, old, typed(given.get(2), accumulator, rule.site()), typed(value, accumulator, rule.site()));
            Term matches = lowering.patterns.matches(rule.match(), node, scope);
            atStart = rule.isAtEnd() ? atStart : new If(at, matches, changed, atStart);
            atEnd = rule.isAtEnd() ? new If(at, matches, changed, atEnd) : atEnd;
        }
        Term initial =
                typed(lowering.expressions.lower(accumulator.initialValue(), scope), accumulator, accumulator.site());
        return new Procedure(at, name, parameters, false, Terms.select(given.get(1), List.of(initial, atStart, atEnd)));
    }

    private static Term typed(Term value, Declaration.Accumulator accumulator, Site site) {
        return Requirements.converted(
                value, accumulator.type(), site, "XPTY0004", "the accumulator " + accumulator.name());
    }

    /** As {@code accumulator-before} and {@code accumulator-after}. */
    Term value(Site site, Term name, boolean after, Scope scope) {
        Location at = site.location();
        String role = "the context item of an accumulator function";
        Term item = new Check(at, scope.item(), Requirements.ITEM, false, "XTDE3350", role);
        return Terms.let(new Check(at, item, Requirements.NODE, false, "XTTE3360", role), node -> {
            Map<String, Term> choices = new HashMap<>();
            List<Name> all = List.copyOf(declared().keySet());
            lowering.stylesheet.scopeOf(site).accumulators().forEach((written, key) -> {
                Term number = Terms.integer(at, all.indexOf(key));
                choices.put(written.clark(), Primitive.ACCUMULATOR.call(at, number, node, Terms.bool(at, after)));
            });
            return lowering.lookups.byName(site, name, choices, "XTDE3340", "accumulator");
        });
    }

    /** Copies items one by one, so that each copy has the values of its original. */
    Term copying(Term items, UnaryOperator<Term> copy) {
        return declared().isEmpty()
                ? copy.apply(items)
                : Terms.forEach(items, item -> Primitive.COPIED.call(item.at(), copy.apply(item), item));
    }

    /** The items, to whose trees only some accumulators apply from now on. */
    Term restricted(Term items, List<Name> applicable) {
        if (applicable.containsAll(declared().keySet())) {
            return items;
        }
        Location at = items.at();
        StringBuilder marks = new StringBuilder();
        declared().keySet().forEach(name -> marks.append(applicable.contains(name) ? 'y' : 'n'));
        return Terms.let(items, all -> {
            Term marking =
                    Terms.forEach(all, item -> Primitive.RESTRICT.call(at, item, Terms.string(at, marks.toString())));
            return new Do(at, marking, all);
        });
    }

    /** A document that is read for {@code xsl:source-document} or {@code xsl:merge}. */
    Term document(Site site, Term uri, AccumulatorUse use) {
        Location at = site.location();
        return restricted(
                Primitive.SOURCE_DOCUMENT.call(at, uri, Terms.string(at, site.baseUri())),
                lowering.stylesheet.applicable(use));
    }
}
