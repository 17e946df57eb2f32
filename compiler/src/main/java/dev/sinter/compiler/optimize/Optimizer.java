package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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
            new UntypedAsDouble(),
            new CountToExists(),
            new DropDocumentOrder(),
            new TurnPathUpwards(),
            new MergeDescendantSteps(),
            new MergeUnionSteps(),
            new ContentAsString(),
            new FlattenItems(),
            new FlattenJoin(),
            new FoldArithmetic(),
            new FoldCast(),
            new MergeAdjacentText(),
            new JoinToPushes(),
            new NarrowCall(),
            new PrepareTranslation(),
            new PrecomputeCall());

    private final Signatures signatures;
    private final Set<Class<?>> omitted;

    /** The typings of the procedures that a round left as they were. While those hold, another would do the same. */
    private final Set<Typing> settled = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    /** The bodies whose variables are in their places. */
    private final Set<Term> placed = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    private Optimizer(Signatures signatures, Set<Class<?>> omitted) {
        this.omitted = omitted;
        this.signatures = signatures;
    }

    public static Unit optimize(Unit lowered) {
        return optimize(lowered, new Signatures());
    }

    /** The signatures keep the types of each procedure, which later phases need not find again. */
    public static Unit optimize(Unit lowered, Signatures signatures) {
        return new Optimizer(signatures, Set.of()).run(lowered);
    }

    /**
     * What is left when the optimizer is off, because a stylesheet can tell: a variable that is not read raises no error, and text
     * that need not be checked keeps its {@code disable-output-escaping}.
     */
    public static Unit doLeast(Unit lowered) {
        Optimizer optimizer = new Optimizer(new Signatures(), Set.of());
        return optimizer.round(optimizer.solved(optimizer.tidy(lowered)), List.of(new DropCheck()));
    }

    /** Without inlining, so that a profile can count every call. */
    public static Unit optimizeForProfile(Unit lowered) {
        return optimizeWithout(InlineSmall.class, lowered);
    }

    static Unit optimizeWithout(Class<? extends Rewrite> rule, Unit lowered) {
        return new Optimizer(new Signatures(), Set.of(rule)).run(lowered);
    }

    private Unit run(Unit lowered) {
        Unit unit = solved(SeparateInitialTemplates.apply(tidy(lowered)));
        unit = round(unit, REWRITES);
        unit = round(solved(ConvertEarly.apply(unit, signatures)), REWRITES);
        return reuse(round(unit, withInlining(unit)));
    }

    /** For the last round, when procedures are as small as they will be. */
    private List<Rewrite> withInlining(Unit unit) {
        InlineSmall inlining = new InlineSmall(unit, signatures);
        for (Procedure procedure : unit.procedures().values()) {
            if (Operands.any(procedure.body(), inlining::replaces)) {
                settled.remove(signatures.typing(procedure));
            }
        }
        return Stream.concat(REWRITES.stream(), Stream.of(inlining)).toList();
    }

    /** Each pass here takes a unit whose signatures are solved. */
    private Unit solved(Unit unit) {
        signatures.solve(unit);
        return unit;
    }

    private Unit round(Unit unit, List<Rewrite> rules) {
        Rewriter rewriter = new Rewriter(rules.stream()
                .filter(rule -> !omitted.contains(rule.getClass()))
                .toList());
        return solved(tidy(unit.mapBodiesAtOnce(procedure -> rewrite(procedure, rewriter))));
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
        return DropUnused.apply(unit).mapBodiesAtOnce(procedure -> {
            Term body = placed.contains(procedure.body()) ? procedure.body() : PlaceVariables.apply(procedure.body());
            placed.add(body);
            return body;
        });
    }

    private Term rewrite(Procedure procedure, Rewriter rewriter) {
        Typing solved = signatures.typing(procedure);
        Term body = settled.contains(solved) ? procedure.body() : rewriter.apply(procedure.body(), signatures.typing());
        if (body == procedure.body()) {
            settled.add(solved);
        }
        return body;
    }
}
