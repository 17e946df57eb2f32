package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Pull;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.NodeType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Translates the terms of one procedure for a streamed source. A step down from a node that may not be whole becomes a
 * {@link Pull}; at any other use, the node is first made as whole as that use needs.
 */
final class Translation {
    final Variants variants;
    final Typing types;
    final Bindings bindings = new Bindings();
    final Paths paths;

    private final Procedure procedure;
    private final Needs needs;

    /** With {@code takesSource}, the principal source is streamed here. */
    Translation(Variants variants, Procedure procedure, boolean takesSource) {
        this.variants = variants;
        this.procedure = procedure;
        this.needs = variants.needs;
        this.types = variants.signatures.typing(procedure);
        this.paths = new Paths(this, takesSource);
    }

    Term body(Sink sink) {
        return translate(procedure.body(), needs.of(procedure.name()), sink);
    }

    Term variant(Variants.Key key) {
        Variable parameter = procedure.parameters().get(key.parameter());
        Nodes node = new Nodes(new Ref(procedure.at(), parameter), key.depth(), key.mayBeDocument(), false);
        return paths.bind(
                parameter, node, key.sink(), () -> body(key.sink()), whole -> callOfOriginal(key.parameter(), whole));
    }

    /** The body, for any streamed node in one parameter. */
    Term withStreamedParameter(int index) {
        return bindings.with(
                procedure.parameters().get(index), bindings.streamed(Depths.UNKNOWN, true), () -> body(Sink.HELD));
    }

    Term callOfOriginal(int parameter, Term node) {
        List<Term> arguments = new ArrayList<>(Terms.refs(procedure.at(), procedure.parameters()));
        arguments.set(parameter, node);
        return new Invoke(procedure.at(), procedure.name(), arguments);
    }

    /** A term whose nodes all have around them what is needed. */
    Term translate(Term term, Need asked, Sink sink) {
        Need need = asked.ofType(types.of(term));
        Term root = needs.rootOfHeader(term);
        if (root != null && !paths.isWithinReach(root)) {
            return new HeaderPasses(this, procedure).held(term, root, need);
        } else if (term instanceof Ref ref && bindings.of(ref.variable()) instanceof Bindings.Replaced replaced) {
            return new Ref(ref.at(), replaced.whole());
        } else if (paths.startsHere(term, need)) {
            return paths.wholes(paths.follow(term, sink), need, types.of(term));
        }
        Term special = special(term, need, sink);
        return special != null ? special : operands(term, need, sink);
    }

    private @Nullable Term special(Term term, Need need, Sink sink) {
        if (term instanceof For loop && paths.isPath(loop.input())) {
            return paths.loop(loop, sink, () -> translate(loop.body(), need, sink));
        } else if (term instanceof For loop && sink == Sink.WRITTEN) {
            return new HeaderPasses(this, procedure).flowing(loop, need);
        } else if (term instanceof Let let) {
            return new Lets(this).translate(let, need, sink);
        } else if (term instanceof TypeSwitch choice
                && choice.node() instanceof Ref node
                && bindings.of(node.variable()) instanceof Bindings.Streamed streamed) {
            return dispatch(choice, node, streamed, need, sink);
        } else if (term instanceof Invoke invoke) {
            return invocation(invoke, need, sink);
        } else if (term instanceof DeepCopy copy && sink == Sink.WRITTEN && paths.isPath(copy.input())) {
            return paths.copy(copy);
        } else if (term instanceof Call call && Totals.adds(call) && paths.touches(call)) {
            return new Totals(this).translate(call);
        } else if (term instanceof DocumentOrder order) {
            return Lets.unlessPulled(operands(order, need, sink), "puts the records into document order");
        }
        return null;
    }

    Term operands(Term term, Need need, Sink sink) {
        int[] next = {0};
        List<Bindings.Alternatives> branches = new ArrayList<>(1);
        return Operands.map(term, operand -> {
            int index = next[0]++;
            Supplier<Term> translated =
                    () -> translate(operand, needs.ofOperand(term, index, need, types), sink.ofOperand(term, index));
            if (index == 0) {
                return translated.get();
            } else if (term instanceof If || term instanceof TypeSwitch) {
                if (index == 1) {
                    branches.add(bindings.new Alternatives());
                }
                return branches.get(0).add(translated);
            } else if (term instanceof For || term instanceof Filter) {
                return bindings.inLoop(types.of(Operands.of(term).get(0)), translated);
            }
            return term instanceof Cached cached ? bindings.inCell(cached.cell(), translated) : translated.get();
        });
    }

    /** A document takes the one arm, and no other node takes that. */
    private Term dispatch(TypeSwitch choice, Ref node, Bindings.Streamed streamed, Need need, Sink sink) {
        List<NodeType> tests = new ArrayList<>();
        List<Term> arms = new ArrayList<>();
        Bindings.Alternatives alternatives = bindings.new Alternatives();
        for (int i = 0; i < choice.arms().size(); i++) {
            Term arm = choice.arms().get(i);
            boolean isForDocument = Needs.documentInArm(choice, i + 1) != null;
            if (isForDocument && streamed.depth == 0) {
                return translate(arm, need, sink);
            } else if (streamed.depth > 0 && (!isForDocument || streamed.mayBeDocument)) {
                tests.add(choice.tests().get(i));
                arms.add(alternatives.add(() -> translate(arm, need, sink.spread())));
            }
        }
        Term otherwise = alternatives.add(() -> translate(choice.otherwise(), need, sink.spread()));
        return arms.isEmpty() ? otherwise : new TypeSwitch(choice.at(), node, tests, arms, otherwise);
    }

    /** The first argument that is one streamed node stays so. */
    private Term invocation(Invoke invoke, Need need, Sink sink) {
        Procedure callee = variants.unit.procedure(invoke.procedure());
        List<Term> arguments = new ArrayList<>();
        String name = null;
        for (Term argument : invoke.arguments()) {
            Need ofArgument =
                    needs.ofOperand(invoke, arguments.size(), need, types).ofType(types.of(argument));
            int depth = name == null && types.of(argument).isOne() ? paths.depthOf(argument) : Depths.NO_PATH;
            if (depth == 0 || (depth > 0 && !ofArgument.isName())) {
                Nodes node = paths.follow(argument, Sink.LOOPED);
                paths.notePull(argument);
                // A rule may be for an element at any depth.
                boolean isTop = depth == 0 || (depth < Depths.RECORDS && !callee.isMode());
                name = variants.of(new Variants.Key(
                        callee.name(),
                        arguments.size(),
                        isTop ? depth : Depths.UNKNOWN,
                        node.mayBeDocument(),
                        callee.writes() ? sink.spread() : Sink.HELD));
                arguments.add(node.term());
            } else {
                arguments.add(translate(argument, ofArgument, Sink.HELD));
            }
        }
        return new Invoke(invoke.at(), name == null ? callee.name() : name, arguments);
    }
}
