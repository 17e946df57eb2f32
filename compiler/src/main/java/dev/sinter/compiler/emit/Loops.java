package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits a term to be looped over: the consumer's code, at most once, inside the producer's loop. */
final class Loops {
    private static final Member SIZE = Member.method(Sequence.class, "size");
    private static final Member GET = Member.method(Sequence.class, "get", int.class);
    private static final Member TREE_AT = Member.method(Nodes.class, "treeAt", Sequence.class, int.class);
    private static final Member INDEX_AT = Member.method(Nodes.class, "indexAt", Sequence.class, int.class);

    private final Body body;

    Loops(Body body) {
        this.body = body;
    }

    /** Whether the term's items can be had without a sequence that holds them. */
    static boolean streams(Term term) {
        return term instanceof Step
                || term instanceof Term.Pull
                || term instanceof Filter
                || term instanceof For
                || term instanceof Items
                || Control.branches(term);
    }

    /** The consumer gets a stable value of one item, and may jump out of the loop. */
    void each(Term whole, Consumer<Value> consumer) {
        body.code.scoped(() -> {
            Term term = body.control.enter(whole);
            if (term instanceof Step step) {
                body.steps.each(step, consumer);
            } else if (term instanceof Term.Pull pull) {
                body.steps.each(pull, consumer);
            } else if (term instanceof For loop) {
                withFocus(loop.focus(), loop.input(), loop.body(), () -> each(loop.body(), consumer));
            } else if (term instanceof Filter filter) {
                withFocus(filter.focus(), filter.input(), filter.test(), () -> keep(filter, consumer));
            } else if (!Terms.isEmpty(term)) {
                each(body.values.of(term), body.type(term), consumer);
            }
        });
    }

    private void keep(Filter filter, Consumer<Value> consumer) {
        Label rejected = new Label();
        body.tests.jumpIf(filter.test(), false, rejected);
        consumer.accept(body.read(filter.focus().item()));
        body.code.place(rejected);
    }

    /** Emits a statement for each item of the input, with the focus bound. The statement is the code of the work. */
    void withFocus(Focus focus, Term input, Term work, Runnable statement) {
        Code code = body.code;
        Local position = focus.position() == null ? null : code.local(int.class, code.integer(0));
        boolean polls = !body.type(input).isAtMostOne() && Polls.isNeeded(body, focus, work);
        Label done = new Label();
        Consumer<Value> turn = item -> {
            if (polls) {
                code.run(work.at(), Polls.CHECK);
            }
            body.bind(focus.item(), item);
            if (position != null) {
                code.increment(position, 1);
                Value widened = Value.stable(Shape.LONG, code.apply(Opcodes.I2L, position));
                body.bind(Objects.requireNonNull(focus.position()), widened);
            }
            statement.run();
            if (work instanceof If choice
                    && choice.test() instanceof Call test
                    && Primitive.IS_BROKEN.isCalledBy(test)) {
                // After xsl:break, no later turn would do anything.
                body.tests.jumpIf(test, true, done);
            }
        };
        if (focus.size() == null) {
            each(input, turn);
        } else if (input instanceof Step step && step.origin() instanceof Ref) {
            // Walking an axis twice is cheaper than keeping its nodes.
            body.bind(focus.size(), body.sequences.count(step));
            each(step, turn);
        } else {
            Value items = body.conversions.stable(body.values.as(Shape.SEQUENCE, input));
            body.bind(focus.size(), Value.once(Shape.LONG, code.apply(Opcodes.I2L, code.call(SIZE, items.operand()))));
            each(items, body.type(input), turn);
        }
        code.place(done);
    }

    private void each(Value whole, Type type, Consumer<Value> consumer) {
        Code code = body.code;
        Value value = body.conversions.stable(whole);
        Label done = new Label();
        if (value.shape() == Shape.OPTIONAL_NODE) {
            code.jumpIf(Opcodes.IFLT, true, done, value.index());
            consumer.accept(value.as(Shape.NODE));
        } else if (value.shape() != Shape.SEQUENCE) {
            consumer.accept(value);
        } else {
            Local size = code.local(int.class, code.call(SIZE, value.operand()));
            Local index = code.local(int.class, code.integer(0));
            Label next = code.here();
            code.jumpIf(Opcodes.IF_ICMPGE, true, done, index, size);
            consumer.accept(body.conversions.stable(itemAt(value.operand(), index, type)));
            code.increment(index, 1);
            code.jump(next);
        }
        code.place(done);
    }

    private Value itemAt(Operand items, Local index, Type type) {
        Code code = body.code;
        return Shape.of(Type.one(type.kinds())) == Shape.NODE
                ? new Value(
                        Shape.NODE, List.of(code.call(TREE_AT, items, index), code.call(INDEX_AT, items, index)), false)
                : Value.once(Shape.SEQUENCE, code.call(GET, items, index));
    }
}
