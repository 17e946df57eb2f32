package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Runs the passes. Each round makes types sharper, which lets the next one do more. */
public final class Optimizer {
    private static final List<Rewrite> REWRITES = List.of(
            new FoldConversions(),
            new FoldTests(),
            new DropCheck(),
            new LoopOverOneItem(),
            new TypedPredicate(),
            new FilterToSubscript(),
            new FilterToFirst(),
            new TypedComparison(),
            new CountToExists(),
            new DropDocumentOrder(),
            new TurnPathUpwards(),
            new MergeDescendantSteps(),
            new MergeUnionSteps(),
            new ContentAsString(),
            new FlattenJoin(),
            new FoldArithmetic(),
            new MergeAdjacentText(),
            new NarrowCall(),
            new PrepareTranslation(),
            new PrecomputeCall());

    private final Signatures signatures;

    /** The typings of the procedures that a round left as they were. While those hold, another would do the same. */
    private final Set<Typing> settled = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The bodies whose variables are in their places. */
    private final Set<Term> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    private Optimizer(Signatures signatures) {
        this.signatures = signatures;
    }

    public static Unit optimize(Unit lowered) {
        return optimize(lowered, new Signatures());
    }

    /** The signatures keep the types of each procedure, which later phases need not find again. */
    public static Unit optimize(Unit lowered, Signatures signatures) {
        Optimizer optimizer = new Optimizer(signatures);
        Unit unit = SeparateInitialTemplates.apply(optimizer.tidy(lowered));
        unit = optimizer.round(optimizer.solved(unit));
        unit = optimizer.round(optimizer.solved(ConvertEarly.apply(unit, optimizer.signatures)));
        return optimizer.reuse(optimizer.round(unit));
    }

    /** Each pass here takes a unit whose signatures are solved. */
    private Unit solved(Unit unit) {
        signatures.solve(unit);
        return unit;
    }

    private Unit round(Unit unit) {
        return solved(tidy(unit.mapBodies(this::rewrite)));
    }

    /** Last, since no other pass knows what a cell is for. */
    private Unit reuse(Unit unit) {
        Effects effects = new Effects(unit);
        Map<Object, Integer> cells = new HashMap<>();
        return unit.mapBodies(procedure -> {
            Typing types = signatures.typing(procedure);
            Term switched = new SwitchOnStrings(effects, types).apply(procedure.body());
            ReuseResults reuse = new ReuseResults(effects, types, cells);
            return procedure.runsOnce() ? reuse.onlyOnce(switched) : reuse.apply(switched, false);
        });
    }

    private Unit tidy(Unit unit) {
        return DropUnused.apply(unit).mapBodies(procedure -> {
            Term body = placed.contains(procedure.body()) ? procedure.body() : PlaceVariables.apply(procedure.body());
            placed.add(body);
            return body;
        });
    }

    private Term rewrite(Procedure procedure) {
        Typing solved = signatures.typing(procedure);
        Term body = settled.contains(solved) ? procedure.body() : rewrite(procedure.body(), signatures.typing());
        if (body == procedure.body()) {
            settled.add(solved);
        }
        return body;
    }

    /** Operands first; what a rewrite makes is rewritten in turn. */
    private static Term rewrite(Term body, Typing types) {
        Set<Term> finished = Collections.newSetFromMap(new IdentityHashMap<>());
        return new UnaryOperator<Term>() {
            @Override
            public Term apply(Term term) {
                if (term instanceof Ref
                        || term instanceof Literal
                        || term instanceof Constant
                        || finished.contains(term)) {
                    return term;
                }
                types.enter(term);
                Term current = Operands.map(term, this);
                types.enter(current);
                for (Rewrite rewrite : REWRITES) {
                    Term better = rewrite.apply(current, types);
                    if (better != current) {
                        return apply(better);
                    }
                }
                finished.add(current);
                return current;
            }
        }.apply(body);
    }
}
