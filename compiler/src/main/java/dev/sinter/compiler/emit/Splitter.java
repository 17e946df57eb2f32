package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.NodeType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Moves parts of large procedures into their own, since HotSpot never compiles a method of over 8,000 bytes. */
final class Splitter {
    private static final int BUDGET = 7000;

    /** The most members, parts, arms or node tests that one term keeps. */
    private static final int WIDEST = 64;

    /** The weight of a term that is surely heavier than a call in its place. */
    private static final int WORTH_MOVING = 300;

    private final Unit unit;
    private final Procedure whole;
    private final List<Procedure> pieces = new ArrayList<>();
    private final IdentityHashMap<Term, Integer> weights = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Boolean> recursive = new IdentityHashMap<>();

    private Splitter(Unit unit, Procedure whole) {
        this.unit = unit;
        this.whole = whole;
    }

    static Unit split(Unit unit) {
        List<Procedure> all = new ArrayList<>();
        for (Procedure procedure : unit.procedures().values()) {
            if (Weights.of(procedure.body()) <= BUDGET) {
                all.add(procedure);
            } else {
                Splitter splitter = new Splitter(unit, procedure);
                all.add(procedure.withBody(splitter.fit(procedure.body())));
                all.addAll(splitter.pieces);
            }
        }
        return Unit.of(all, unit.facts());
    }

    /** Makes the operands fit, and then moves out the heaviest of them until the term does. */
    private Term fit(Term term) {
        if (weight(term) <= BUDGET) {
            return term;
        }
        Term fitted = Operands.map(narrowed(term), this::fit);
        if (fitted instanceof Items items && weight(items) > BUDGET) {
            fitted = packed(items);
        }
        while (weight(fitted) > BUDGET) {
            Term heaviest = Collections.max(
                    Operands.of(fitted), Comparator.comparingInt(this::gain).thenComparingInt(this::weight));
            Term call = moveOut(heaviest);
            if (weight(call) >= weight(heaviest)) {
                pieces.remove(pieces.size() - 1);
                break;
            }
            fitted = Operands.map(fitted, operand -> operand == heaviest ? call : operand);
        }
        return fitted;
    }

    /** A call of the procedure itself stays if it can, as it may be a tail call. */
    private int gain(Term operand) {
        return recurs(operand) ? Math.min(weight(operand), WORTH_MOVING) : weight(operand);
    }

    private boolean recurs(Term term) {
        Boolean known = recursive.get(term);
        if (known == null) {
            known = (term instanceof Invoke call && call.procedure().equals(whole.name()))
                    || Operands.of(term).stream().anyMatch(this::recurs);
            recursive.put(term, known);
        }
        return known;
    }

    /** Moves out runs of neighbours that fill a method each, so that there are few. The last run stays. */
    private Term packed(Items items) {
        List<Term> kept = new ArrayList<>();
        List<Term> run = new ArrayList<>();
        int filled = 0;
        for (Term member : items.members()) {
            if (filled + weight(member) > BUDGET && !run.isEmpty()) {
                kept.add(moveOut(new Items(items.at(), run)));
                run = new ArrayList<>();
                filled = 0;
            }
            run.add(member);
            filled += weight(member);
        }
        kept.addAll(run);
        return new Items(items.at(), kept);
    }

    private int weight(Term term) {
        if (term instanceof Term.Ref || term instanceof Term.Literal || term instanceof Term.Constant) {
            return Weights.own(term);
        }
        Integer known = weights.get(term);
        if (known == null) {
            known = Weights.own(term);
            for (Term operand : Operands.of(term)) {
                known += weight(operand);
            }
            weights.put(term, known);
        }
        return known;
    }

    /** Gives a very wide term levels, so that it has operands worth moving. */
    private static Term narrowed(Term term) {
        Location at = term.at();
        if (term instanceof Items items && items.members().size() > WIDEST) {
            return narrowed(new Items(at, grouped(items.members(), group -> new Items(at, group))));
        } else if (term instanceof Join join && join.parts().size() > WIDEST) {
            return narrowed(new Join(at, grouped(join.parts(), group -> new Join(at, group))));
        } else if (term instanceof TypeSwitch choice && choice.arms().size() > WIDEST) {
            int size = choice.arms().size();
            List<NodeType> tests = choice.tests();
            List<Term> arms = choice.arms();
            Term rest = new TypeSwitch(
                    at, choice.node(), tests.subList(WIDEST, size), arms.subList(WIDEST, size), choice.otherwise());
            return new TypeSwitch(at, choice.node(), tests.subList(0, WIDEST), arms.subList(0, WIDEST), rest);
        }
        return term;
    }

    private static List<Term> grouped(List<Term> terms, Function<List<Term>, Term> group) {
        List<Term> groups = new ArrayList<>();
        for (int from = 0; from < terms.size(); from += WIDEST) {
            groups.add(group.apply(terms.subList(from, Math.min(terms.size(), from + WIDEST))));
        }
        return groups;
    }

    private Term moveOut(Term term) {
        List<Variable> free = List.copyOf(Operands.free(term));
        Renaming renaming = new Renaming();
        String name = whole.name() + "$" + (pieces.size() + 1);
        pieces.add(new Procedure(
                whole.at(), name, renaming.rename(free), writes(term) && !passesResultOn(term), renaming.copy(term)));
        return new Invoke(term.at(), name, Terms.refs(term.at(), free));
    }

    /** Whether a function's branch ends in a call, whose result an output would copy once for each level of recursion. */
    private boolean passesResultOn(Term term) {
        if (Control.branches(term)) {
            return Operands.of(term).stream().skip(1).anyMatch(this::passesResultOn);
        }
        return !whole.writes() && term instanceof Invoke && !writes(term);
    }

    /** Whether the term's result is better pushed than returned. */
    private boolean writes(Term term) {
        if (term instanceof Invoke invoke) {
            Procedure callee = unit.procedures().get(invoke.procedure());
            return callee != null
                    ? callee.writes()
                    : pieces.stream().anyMatch(piece -> piece.name().equals(invoke.procedure()) && piece.writes());
        }
        if (term instanceof Items || term instanceof For || Control.branches(term)) {
            return Operands.of(term).stream()
                    .skip(term instanceof Items ? 0 : 1)
                    .anyMatch(this::writes);
        }
        return Terms.isConstructor(term);
    }
}
