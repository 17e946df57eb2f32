package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Pull;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Translates the paths that go down from streamed nodes, and the loops over them. */
final class Paths {
    private final Translation translation;
    private final Bindings bindings;
    private final Typing types;
    private final Needs needs;
    private final Findings findings;
    private final boolean takesSource;

    /** In a header, where its paths start. */
    private @Nullable Term headerRoot;

    Paths(Translation translation, boolean takesSource) {
        this.translation = translation;
        this.bindings = translation.bindings;
        this.types = translation.types;
        this.needs = translation.variants.needs;
        this.findings = translation.variants.findings;
        this.takesSource = takesSource;
    }

    void enterHeader(Term root) {
        headerRoot = root;
    }

    /** Whether a pass from the root of a node is taken at most once here. */
    boolean isWithinReach(Term node) {
        return node == headerRoot
                || (node instanceof Ref ref
                        ? bindings.of(ref.variable()) instanceof Bindings.Streamed top
                                && top.depth < Depths.RECORDS
                                && bindings.isOnce(top)
                        : !(node instanceof Step) && depthOf(node) == 0);
    }

    int depthOf(Term term) {
        Term root = needs.rootOfHeader(term);
        return root != null && !isWithinReach(root) ? Depths.NO_PATH : Depths.of(term, this::depthOfLeaf);
    }

    private int depthOfLeaf(Term term) {
        if (term instanceof Ref ref) {
            Bindings.Binding binding = bindings.of(ref.variable());
            return binding instanceof Bindings.Streamed node
                    ? node.depth
                    : binding instanceof Bindings.Alias alias ? depthOf(alias.path()) : Depths.NO_PATH;
        }
        if (headerRoot != null && Headers.startsAt(term, headerRoot)) {
            return term instanceof Step ? Depths.UNKNOWN : 0;
        }
        boolean isDocument = term instanceof Call call
                && (Primitive.DOCUMENT_OF.isCalledBy(call)
                        ? isWithinReach(call.arguments().get(0))
                        : takesSource && Primitive.SOURCE.isCalledBy(call));
        return isDocument ? 0 : Depths.NO_PATH;
    }

    boolean isPath(Term term) {
        return depthOf(term) != Depths.NO_PATH;
    }

    /** Whether a streamed node is used anywhere in a term. */
    boolean touches(Term term) {
        return Operands.any(term, inner -> depthOfLeaf(inner) != Depths.NO_PATH);
    }

    /** Whether the term is a path that must be followed as a whole, rather than operand by operand. */
    boolean startsHere(Term term, Need need) {
        if (term instanceof Step step) {
            return !need.before(step, types.of(step.origin())).isName()
                    && step.axis() != Axis.SELF
                    && step.axis() != Axis.ATTRIBUTE
                    && isPath(step);
        }
        boolean isAlias = term instanceof Ref ref && bindings.of(ref.variable()) instanceof Bindings.Alias;
        return (isAlias || term instanceof Filter || (!need.isName() && (term instanceof Ref || term instanceof Call)))
                && isPath(term);
    }

    Nodes follow(Term path, Sink sink) {
        if (headerRoot != null && Headers.startsAt(path, headerRoot)) {
            return new Nodes(path, depthOfLeaf(path), true, false);
        } else if (path instanceof Step step) {
            return step(step, sink);
        } else if (path instanceof For loop) {
            Term translated = loop(
                    loop,
                    sink,
                    // The nodes may not be whole, so each must go on to its use before the pass does.
                    Sink.LOOPED,
                    () -> isPath(loop.body())
                            ? follow(loop.body(), sink).term()
                            : translation.translate(loop.body(), Need.NAME, sink));
            return nodes(translated, path);
        } else if (path instanceof Filter filter) {
            return filter(filter, sink);
        } else if (path instanceof Cached cached) {
            return follow(cached.value(), sink);
        } else if (path instanceof First || path instanceof Check) {
            Nodes input = follow(Operands.of(path).get(0), Sink.LOOPED);
            return input.with(Operands.map(path, operand -> input.term()));
        }
        return start(path, sink);
    }

    private Nodes nodes(Term translated, Term path) {
        boolean descends = Operands.any(
                translated,
                term -> term instanceof Pull pull && pull.axis() != Axis.CHILD && pull.axis() != Axis.CONTENT);
        int depth = depthOf(path);
        return new Nodes(
                translated, depth, (depth == 0 || descends) && types.of(path).mayHave(Type.DOCUMENTS), descends);
    }

    private Nodes start(Term start, Sink sink) {
        Term node = start instanceof Call call && Primitive.DOCUMENT_OF.isCalledBy(call)
                ? call.arguments().get(0)
                : start;
        if (node instanceof Ref ref && bindings.of(ref.variable()) instanceof Bindings.Streamed streamed) {
            bindings.countPass(streamed, start.at());
            return node == start
                    ? new Nodes(start, streamed.depth, streamed.mayBeDocument, false)
                    : new Nodes(start, 0, true, false);
        } else if (start instanceof Ref ref && bindings.of(ref.variable()) instanceof Bindings.Alias alias) {
            return follow(alias.path(), sink);
        } else if (node != start) {
            return new Nodes(
                    Primitive.DOCUMENT_OF.call(
                            start.at(), follow(node, Sink.LOOPED).term()),
                    0,
                    true,
                    false);
        }
        findings.sourcePasses++;
        return new Nodes(start, 0, true, false);
    }

    private Nodes step(Step step, Sink sink) {
        Nodes origin = follow(step.origin(), Sink.LOOPED);
        if (step.axis() == Axis.SELF || step.axis() == Axis.ATTRIBUTE) {
            return nodes(new Step(step.at(), origin.term(), step.axis(), step.tests()), step);
        }
        notePull(step.origin());
        if (depthOf(step) >= Depths.RECORDS && sink != Sink.HELD) {
            findings.flowingLoops++;
        } else if (depthOf(step) >= Depths.RECORDS && origin.depth() < Depths.UNKNOWN) {
            findings.held.add(step.at());
        }
        return nodes(new Pull(step.at(), origin.term(), step.axis(), step.tests()), step);
    }

    void notePull(Term origin) {
        for (Variable variable : Operands.free(origin)) {
            if (bindings.of(variable) instanceof Bindings.Streamed node) {
                node.isPulled = true;
            }
        }
    }

    /** A test that looks into a node takes it whole, since the node then goes on to be read again. */
    private Nodes filter(Filter filter, Sink sink) {
        Focus focus = filter.focus();
        Term size = sizeOf(focus, filter.input());
        Nodes input = follow(filter.input(), sink == Sink.HELD ? sink : Sink.LOOPED);
        Need need = needs.of(focus.item()).ofType(types.of(focus.item()));
        Supplier<Term> test = () -> translation.translate(filter.test(), Need.NAME, Sink.LOOPED);
        boolean isTop = input.depth() < Depths.RECORDS && !need.isName();
        findings.rereads |= isTop;
        Term translated = bindings.inLoop(
                turnsOf(filter.input(), input),
                () -> isTop
                        ? bindings.with(focus.item(), bindings.streamed(input.depth(), input.mayBeDocument()), test)
                        : test.get());
        Term nodes = isTop ? input.term() : wholes(input, need, types.of(filter.input()));
        return input.with(sized(focus, size, new Filter(filter.at(), withoutSize(focus), nodes, translated)));
    }

    Term loop(For loop, Sink sink, Supplier<Term> body) {
        return loop(loop, sink, sink, body);
    }

    private Term loop(For loop, Sink sink, Sink ofTurn, Supplier<Term> body) {
        Focus focus = loop.focus();
        Term size = sizeOf(focus, loop.input());
        Nodes input = follow(loop.input(), sink == Sink.HELD ? sink : Sink.LOOPED);
        Term turn = bindings.inLoop(
                turnsOf(loop.input(), input),
                () -> bind(focus.item(), input.with(new Ref(loop.at(), focus.item())), ofTurn, body));
        return sized(focus, size, new For(loop.at(), withoutSize(focus), input.term(), turn));
    }

    /** A loop that writes, whose input is followed by other paths, and then fitted into this code. */
    Term loopOver(For loop, Paths others, UnaryOperator<Term> fitted, Supplier<Term> body) {
        Focus focus = loop.focus();
        Term size = others.sizeOf(focus, loop.input());
        Nodes input = others.follow(loop.input(), Sink.LOOPED);
        Term turn = bindings.inLoop(
                Type.ANY, () -> bind(focus.item(), input.with(new Ref(loop.at(), focus.item())), Sink.WRITTEN, body));
        return sized(
                focus,
                size == null ? null : fitted.apply(size),
                new For(loop.at(), withoutSize(focus), fitted.apply(input.term()), turn));
    }

    /** A document has one element. */
    private Type turnsOf(Term path, Nodes nodes) {
        return nodes.depth() < Depths.RECORDS && types.of(path).isOnly(Type.DOCUMENTS | Type.ELEMENTS)
                ? Type.one(Type.NODES)
                : types.of(path);
    }

    /** {@code last()} takes a pass of its own. */
    private @Nullable Term sizeOf(Focus focus, Term path) {
        return focus.size() == null
                ? null
                : new Count(path.at(), follow(path, Sink.LOOPED).term());
    }

    private static Term sized(Focus focus, @Nullable Term size, Term loop) {
        return size == null ? loop : new Let(loop.at(), Objects.requireNonNull(focus.size()), size, loop);
    }

    private static Focus withoutSize(Focus focus) {
        return new Focus(focus.item(), focus.position(), null);
    }

    /** Translates the scope of a variable that has one streamed node. */
    Term bind(Variable variable, Nodes node, Sink sink, Supplier<Term> body) {
        return bind(variable, node, sink, body, whole -> {
            Variable replacement = new Variable(variable.name());
            return new Let(
                    whole.at(), replacement, whole, bindings.with(variable, new Bindings.Replaced(replacement), body));
        });
    }

    /** The ordinary code is for the node once it is whole. That takes all but large elements, if those can be streamed. */
    Term bind(Variable variable, Nodes node, Sink sink, Supplier<Term> body, UnaryOperator<Term> ordinary) {
        Type type = Type.one(types.of(variable).kinds() & Type.NODES);
        Need need = needs.of(variable).ofType(type);
        Bindings.Streamed streamed = bindings.streamed(node.depth(), node.mayBeDocument());
        if (node.depth() < Depths.RECORDS) {
            Term translated = bindings.with(variable, streamed, body);
            findings.rereads |= streamed.passes > 1;
            return translated;
        } else if (need.isName()) {
            return body.get();
        }
        Bindings.Alternatives alternatives = bindings.new Alternatives();
        int flowing = findings.flowingLoops;
        try {
            int noted = findings.held.size();
            Term translated = alternatives.add(() -> bindings.with(variable, streamed, body));
            if (sink == Sink.WRITTEN) {
                // What a record holds of itself is no news.
                findings.held.subList(noted, findings.held.size()).clear();
            }
            // An accumulator's rules, or a function, get every kind of node, and may look into only a few.
            boolean mayPassOver = sink == Sink.HELD && node.mayBeDocument();
            boolean takesPasses = streamed.passes > 1 || node.mayNest();
            if (streamed.isPulled && sink == Sink.LOOPED && !takesPasses) {
                return translated;
            } else if ((streamed.isPulled || mayPassOver) && sink != Sink.LOOPED && need.isBounded()) {
                Term small = call(
                        Primitive.WHOLE_IF_SMALL,
                        Type.optional(type.kinds()),
                        node.term(),
                        need,
                        Terms.bool(node.term().at(), takesPasses));
                return Terms.let(
                        small,
                        whole -> new If(
                                whole.at(),
                                new Exists(whole.at(), whole),
                                Terms.forEach(whole, one -> alternatives.add(() -> ordinary.apply(one))),
                                translated));
            }
        } catch (Obstacle obstacle) {
            findings.notes.add("It holds each element whole that the code at "
                    + Obstacle.placeOf(node.term().at()) + " takes, because " + obstacle.reason() + ".");
        }
        findings.flowingLoops = flowing;
        return alternatives.add(() -> ordinary.apply(wholes(node, need, type)));
    }

    /** The nodes, each with what is needed around it. */
    Term wholes(Nodes nodes, Need need, Type type) {
        if (need.isName()) {
            return nodes.term();
        } else if (!need.isBounded() || nodes.depth() - need.height() < Depths.RECORDS) {
            throw Obstacle.of(need, nodes.term());
        }
        findings.rereads |= need.height() > 0;
        UnaryOperator<Term> whole = node -> call(Primitive.WHOLE, Type.one(type.kinds() & Type.NODES), node, need);
        return nodes.term() instanceof Ref ? whole.apply(nodes.term()) : Terms.forEach(nodes.term(), whole);
    }

    private static Term call(Primitive primitive, Type result, Term node, Need need, Term... more) {
        List<Term> arguments = new ArrayList<>(List.of(node, Terms.integer(node.at(), need.height())));
        arguments.addAll(List.of(more));
        return new Call(node.at(), primitive.routine().withResult(result), arguments);
    }

    /** What is written need not be whole. A path that goes on within a node must find it still there. */
    Term copy(DeepCopy copy) {
        Nodes nodes = follow(copy.input(), Sink.LOOPED);
        if (nodes.mayNest()) {
            return new DeepCopy(
                    copy.at(), wholes(nodes, Need.ITSELF, types.of(copy.input())), copy.withNamespaces(), copy.plain());
        }
        notePull(copy.input());
        findings.flowingLoops++;
        return Terms.forEach(
                nodes.term(),
                node -> new DeepCopy(
                        copy.at(),
                        new Pull(copy.at(), node, Axis.SELF, List.of(NodeType.ANY)),
                        copy.withNamespaces(),
                        copy.plain()));
    }
}
