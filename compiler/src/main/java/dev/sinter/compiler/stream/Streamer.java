package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.StreamPlan;
import dev.sinter.runtime.exec.SubsidiaryResults;
import dev.sinter.runtime.tree.Projection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Adds to a unit what it needs to read a large source: streamed code if that is possible, and else perhaps a projection. */
public final class Streamer {
    /** The analysis would double the time that a stylesheet as large as DocBook takes to compile. */
    private static final int MOST_PROCEDURES = 600;

    /** The report is for people. */
    public record Result(Unit unit, List<String> report) {}

    private final Unit unit;
    private final Signatures signatures;
    private final Needs needs;
    private final boolean readsDocuments;

    private Streamer(Unit unit, Signatures signatures) {
        this.unit = unit;
        this.signatures = signatures;
        this.readsDocuments = readsDocuments(unit);
        this.needs = new Needs(unit, signatures, !readsDocuments);
    }

    public static Result apply(Unit unit, Signatures signatures) {
        if (unit.procedures().size() > MOST_PROCEDURES) {
            return refuse(
                    unit,
                    "a stylesheet of more than " + MOST_PROCEDURES
                            + " templates, functions and variables is not analysed");
        }
        signatures.solve(unit);
        Streamer streamer = new Streamer(unit, signatures);
        try {
            return streamer.streamed();
        } catch (Obstacle obstacle) {
            return streamer.unstreamed(obstacle.reason());
        }
    }

    /** For runs whose source is known to be small. Only {@code xsl:source-document} may then need the analysis. */
    public static Result applyForSmallSource(Unit unit, Signatures signatures) {
        return readsDocuments(unit) ? apply(unit, signatures) : refuse(unit, "it is small");
    }

    private static boolean readsDocuments(Unit unit) {
        return unit.procedures().values().stream().anyMatch(procedure -> calls(procedure, Primitive.SOURCE_DOCUMENT));
    }

    /** Makes the unit say why it does not stream, without an analysis. */
    public static Result refuse(Unit unit, String obstacle) {
        return new Result(
                planned(unit, unit.procedures().values(), StreamPlan.none(obstacle)), List.of(refusal(obstacle)));
    }

    private Result streamed() {
        Procedure entry = unit.procedure(Entry.STREAM.procedure());
        if (needs.ofSource().isAll()) {
            throw Obstacle.of(needs.ofSource(), entry.body());
        }
        Variants variants = new Variants(unit, signatures, needs);
        Findings findings = variants.findings;
        List<Procedure> procedures = translated(variants, true);
        if (findings.flowingLoops == 0) {
            throw findings.held.isEmpty()
                    ? new Obstacle(entry.at(), "has no loop over the source's records")
                    : new Obstacle(findings.held.get(0), "holds all that it selects");
        }
        boolean rereads = findings.rereads || findings.sourcePasses > 1 || anywhere(Streamer::opensResult);
        List<String> report =
                new ArrayList<>(List.of("The source streams" + (rereads ? ", perhaps in several passes." : ".")));
        report.addAll(findings.report());
        return new Result(
                planned(
                        unit,
                        procedures,
                        new StreamPlan(
                                "",
                                rereads,
                                anywhere(term -> term instanceof Call call && Fetches.mayFindSource(call)),
                                findings.documents > 0,
                                null)),
                report);
    }

    private boolean anywhere(Predicate<Term> test) {
        return unit.procedures().values().stream().anyMatch(procedure -> Operands.any(procedure.body(), test));
    }

    /** The runtime reads ahead to the end before the first secondary result. */
    private static boolean opensResult(Term term) {
        return term instanceof Redirect
                || (term instanceof Call call
                        && call.routine().method().getDeclaringClass() == SubsidiaryResults.class);
    }

    private Result unstreamed(String obstacle) {
        Projection projection = Reach.of(unit, signatures);
        List<String> report = new ArrayList<>(List.of(refusal(obstacle)));
        if (projection != null) {
            report.add("What the stylesheet cannot reach of a large source is left out.");
        }
        List<Procedure> procedures = List.copyOf(unit.procedures().values());
        boolean streamsDocuments = false;
        if (readsDocuments) {
            try {
                Variants variants = new Variants(unit, signatures, needs);
                List<Procedure> translated = translated(variants, false);
                streamsDocuments = variants.findings.documents > 0;
                procedures = streamsDocuments ? translated : procedures;
                report.add("Of xsl:source-document, "
                        + (streamsDocuments ? "there are streamed uses." : "no use streams."));
                report.addAll(variants.findings.report());
            } catch (Obstacle another) {
                report.add("No xsl:source-document streams, because " + another.reason() + ".");
            }
        }
        return new Result(
                planned(unit, procedures, new StreamPlan(obstacle, false, false, streamsDocuments, projection)),
                report);
    }

    private List<Procedure> translated(Variants variants, boolean takesSource) {
        List<Procedure> procedures = new ArrayList<>();
        for (Procedure procedure : unit.procedures().values()) {
            Term body = translated(variants, procedure, takesSource);
            procedures.add(body == procedure.body() ? procedure : procedure.withBody(new Renaming().copy(body)));
        }
        return variants.addedTo(procedures);
    }

    private Term translated(Variants variants, Procedure procedure, boolean takesSource) {
        Location at = procedure.at();
        Sink sink = procedure.writes() ? Sink.WRITTEN : Sink.HELD;
        if (procedure.name().equals(Entry.STREAM.procedure())) {
            return takesSource ? new Translation(variants, procedure, true).body(sink) : procedure.body();
        }
        boolean changes = Operands.any(procedure.body(), term -> needs.rootOfHeader(term) != null)
                || calls(procedure, Primitive.SOURCE_DOCUMENT);
        Term ordinary = changes ? new Translation(variants, procedure, false).body(sink) : procedure.body();
        if (takesSource && !procedure.writes() && calls(procedure, Primitive.SOURCE)) {
            return new If(
                    at,
                    Primitive.HAS_STREAMED_SOURCE.call(at),
                    new Translation(variants, procedure, true).body(sink),
                    ordinary);
        } else if (procedure.name().equals(Entry.ACCUMULATE.procedure()) && !Terms.isEmpty(procedure.body())) {
            return new If(
                    at,
                    Primitive.IS_STREAMED.call(
                            at, new Ref(at, procedure.parameters().get(1))),
                    accumulation(variants, procedure),
                    ordinary);
        }
        return ordinary;
    }

    /** Accumulators walk the windows in a pass of their own. */
    private static Term accumulation(Variants variants, Procedure entry) {
        Findings findings = variants.findings;
        int flowing = findings.flowingLoops;
        Term body = new Translation(variants, entry, false).withStreamedParameter(1);
        findings.flowingLoops = flowing;
        findings.rereads = true;
        return body;
    }

    private static boolean calls(Procedure procedure, Primitive primitive) {
        return Operands.any(procedure.body(), term -> term instanceof Call call && primitive.isCalledBy(call));
    }

    private static String refusal(String obstacle) {
        return "The source does not stream, because " + obstacle + ".";
    }

    private static Unit planned(Unit unit, Collection<Procedure> procedures, StreamPlan plan) {
        return Unit.of(procedures, unit.facts())
                .mapBodies(procedure -> procedure.name().equals(Entry.PLAN_STREAMING.procedure())
                        ? Terms.string(procedure.at(), plan.toTable())
                        : procedure.body());
    }
}
