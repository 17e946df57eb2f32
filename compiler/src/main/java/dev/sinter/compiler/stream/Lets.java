package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Pull;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Cell;
import java.util.List;
import java.util.function.Supplier;

/** Translates variables: those that hold one streamed node, stand for a path, or hold a population to be grouped. */
final class Lets {
    private final Translation translation;
    private final Paths paths;
    private final Bindings bindings;

    Lets(Translation translation) {
        this.translation = translation;
        this.paths = translation.paths;
        this.bindings = translation.bindings;
    }

    Term translate(Let let, Need need, Sink sink) {
        Variable variable = let.variable();
        Type type = translation.types.of(let.value());
        Supplier<Term> body = () -> translation.translate(let.body(), need, sink);
        int depth = paths.depthOf(let.value());
        if (type.opaque() == Cell.class) {
            bindings.noteCell(variable);
        } else if (readsDocument(let.value())) {
            return document(let, need, sink);
        } else if (paths.touches(let.value()) && isPopulation(let)) {
            Term groups = sink == Sink.WRITTEN ? new Groups(translation).translate(let, need) : null;
            return groups != null
                    ? groups
                    : unlessPulled(
                            translation.operands(let, need, sink),
                            "sorts or groups the records, which needs them all at once");
        } else if (depth != Depths.NO_PATH && type.isOne()) {
            Nodes node = paths.follow(let.value(), Sink.LOOPED);
            paths.notePull(let.value());
            return new Let(
                    let.at(),
                    variable,
                    node.term(),
                    paths.bind(variable, node.with(new Ref(let.at(), variable)), sink, body));
        } else if (depth != Depths.NO_PATH && (depth < Depths.RECORDS || holdsRecords(let))) {
            return bindings.with(variable, new Bindings.Alias(let.value()), body);
        }
        return translation.operands(let, need, sink);
    }

    /** The term, unless its first operand pulls nodes. */
    static Term unlessPulled(Term translated, String reason) {
        if (Operands.any(Operands.of(translated).get(0), Pull.class::isInstance)) {
            throw new Obstacle(translated.at(), reason);
        }
        return translated;
    }

    private static boolean isPopulation(Let let) {
        return Operands.any(
                let.body(),
                term -> term instanceof Call call
                        && (Primitive.SORTER.isCalledBy(call) || Primitive.GROUPER.isCalledBy(call))
                        && Terms.isRef(call.arguments().get(0), let.variable()));
    }

    /** Nodes that are counted, or for which something is written, are more likely records than a header. */
    private static boolean holdsRecords(Let let) {
        return Operands.any(
                let.body(),
                term -> term instanceof Count count
                        ? Terms.isRef(count.input(), let.variable())
                        : term instanceof For loop
                                && Terms.isRef(loop.input(), let.variable())
                                && Operands.any(
                                        loop.body(), inner -> Terms.isConstructor(inner) || inner instanceof Invoke));
    }

    /** Whether a value is the document of {@code xsl:source-document}, to which some accumulators may not apply. */
    private static boolean readsDocument(Term value) {
        Term read = value instanceof Let marked
                        && marked.body() instanceof Do marking
                        && Terms.isRef(marking.body(), marked.variable())
                ? marked.value()
                : value;
        return read instanceof Call call && Primitive.SOURCE_DOCUMENT.isCalledBy(call);
    }

    private Term document(Let let, Need need, Sink sink) {
        Location at = let.at();
        Findings findings = translation.variants.findings;
        Let ordinary = (Let) translation.operands(let, need, sink);
        Term document = new Ref(at, let.variable());
        int flowing = findings.flowingLoops;
        try {
            Term streamed = paths.bind(
                    let.variable(),
                    new Nodes(document, 0, true, false),
                    sink,
                    () -> translation.translate(let.body(), need, sink));
            if (findings.flowingLoops > flowing) {
                findings.documents++;
                Term finished = new Items(at, List.of(streamed, Primitive.FINISH_STREAM.call(at, document)));
                return new Let(
                        at,
                        let.variable(),
                        streaming(ordinary.value()),
                        new If(at, Primitive.IS_STREAMED.call(at, document), finished, ordinary.body()));
            }
        } catch (Obstacle obstacle) {
            findings.notes.add("It holds the document that is read at " + Obstacle.placeOf(at) + ", because "
                    + obstacle.reason() + ".");
        } finally {
            findings.flowingLoops = flowing;
        }
        return ordinary;
    }

    private static Term streaming(Term value) {
        return value instanceof Let marked
                ? new Let(marked.at(), marked.variable(), streaming(marked.value()), marked.body())
                : new Call(value.at(), Primitive.STREAMED_DOCUMENT.routine(), ((Call) value).arguments());
    }
}
