package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Failures;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Sequence;
import java.net.URI;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits a term for its effective boolean value, as jumps. */
final class Tests {
    private static final Member IS_TRUE = Member.method(Sequence.class, "isTrue");
    private static final Member IS_NONZERO = Member.method(ItemValues.class, "isTrue", double.class);
    private static final Member IS_EMPTY = Member.method(String.class, "isEmpty");
    private static final Member SIZE = Member.method(Sequence.class, "size");
    private static final Member IGNORE = Member.method(Failures.class, "ignoreInPattern", Fault.class);

    private final Body body;

    Tests(Body body) {
        this.body = body;
    }

    Value value(Term term) {
        Local truth = body.code.local(boolean.class, body.code.bool(false));
        setIfTrue(term, truth);
        return Value.stable(Shape.BOOLEAN, truth);
    }

    private void setIfTrue(Term term, Local truth) {
        Label done = new Label();
        jumpIf(term, false, done);
        truth.set(body.code.bool(true));
        body.code.place(done);
    }

    /** Jumps if the term's truth is {@code sense}, and otherwise goes on. */
    void jumpIf(Term whole, boolean sense, Label target) {
        body.code.scoped(() -> {
            Term term = body.control.enter(whole);
            if (term instanceof If choice) {
                choice(choice, sense, target);
            } else if (term instanceof Compare compare) {
                body.operators.jumpIf(compare, sense, target);
            } else if (term instanceof Exists exists) {
                exists(exists.input(), sense, target);
            } else if (term instanceof Try attempt) {
                attempt(attempt, sense, target);
            } else if (Terms.isBoolean(term, sense)) {
                body.code.jump(target);
            } else if (body.type(term).isOnly(Type.NODES)) {
                exists(term, sense, target);
            } else if (!Terms.isBoolean(term, !sense)) {
                truth(term.at(), body.values.of(term), sense, target);
            }
        });
    }

    private void choice(If choice, boolean sense, Label target) {
        Label done = new Label();
        boolean thenJumps = Terms.isBoolean(choice.then(), sense);
        boolean otherwiseJumps = Terms.isBoolean(choice.otherwise(), sense);
        if (otherwiseJumps && Terms.isBoolean(choice.then(), !sense)) {
            jumpIf(choice.test(), false, target);
        } else if (thenJumps || Terms.isBoolean(choice.then(), !sense)) {
            jumpIf(choice.test(), true, thenJumps ? target : done);
            jumpIf(choice.otherwise(), sense, target);
        } else if (otherwiseJumps || Terms.isBoolean(choice.otherwise(), !sense)) {
            jumpIf(choice.test(), false, otherwiseJumps ? target : done);
            jumpIf(choice.then(), sense, target);
        } else {
            body.control.branch(choice, alternative -> jumpIf(alternative, sense, target));
        }
        body.code.place(done);
    }

    private void exists(Term input, boolean sense, Label target) {
        Code code = body.code;
        if (!Loops.streams(input)) {
            isPresent(body.values.of(input), sense, target);
            return;
        }
        Label found = sense ? target : new Label();
        Label none = new Label();
        body.steps.jumpIfNameIsAbsent(input, none);
        body.control.spread(input, part -> {
            if (Loops.streams(part)) {
                body.loops.each(part, item -> code.jump(found));
            } else {
                isPresent(body.values.of(part), true, found);
            }
        });
        code.place(none);
        if (!sense) {
            code.jump(target);
            code.place(found);
        }
    }

    private void isPresent(Value value, boolean sense, Label target) {
        Code code = body.code;
        if (value.shape() == Shape.SEQUENCE) {
            code.jumpIf(Opcodes.IFNE, sense, target, code.call(SIZE, value.operand()));
        } else if (value.shape() == Shape.OPTIONAL_NODE) {
            code.jumpIf(Opcodes.IFGE, sense, target, value.index());
        } else {
            body.conversions.stable(value);
            if (sense) {
                code.jump(target);
            }
        }
    }

    private void attempt(Try attempt, boolean sense, Label target) {
        Code code = body.code;
        Local truth = code.local(boolean.class, code.bool(false));
        code.guard(() -> setIfTrue(attempt.test(), truth), Fault.class, fault -> code.run(IGNORE, fault));
        code.jumpIf(Opcodes.IFNE, sense, target, truth);
    }

    private void truth(Location at, Value value, boolean sense, Label target) {
        Code code = body.code;
        Operand nonzeroIfTrue =
                switch (value.shape()) {
                    case BOOLEAN -> value.operand();
                    case LONG -> code.apply(Opcodes.LCMP, value.operand(), code.zero(long.class));
                    case DOUBLE -> code.call(IS_NONZERO, value.operand());
                    case STRING, UNTYPED, URI ->
                        code.apply(Opcodes.IXOR, code.call(IS_EMPTY, value.operand()), code.integer(1));
                    default -> code.call(at, IS_TRUE, body.conversions.boxed(value));
                };
        code.jumpIf(Opcodes.IFNE, sense, target, nonzeroIfTrue);
    }
}
