package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.output.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits one procedure as a static method. */
final class ProcedureMethod {
    private static final Member IS_FULL = Member.method(StackGuard.class, "isFull", int.class);
    private static final Member DEEPEN =
            Member.method(StackGuard.class, "deepen", Class.class, String.class, Object[].class);
    private static final Map<Class<?>, Class<?>> WRAPPERS = Map.of(
            boolean.class, Boolean.class, int.class, Integer.class, long.class, Long.class, double.class, Double.class);

    /** The estimate of a frame, in bytes: the JVM's own part, and each variable's. */
    private static final int FRAME = 128;

    private static final int VARIABLE = 16;

    private final ClassFile owner;
    private final Procedure procedure;
    private final Linkage.Target target;
    private final Body body;
    private final List<Slot> parameters = new ArrayList<>();
    private final List<Local> javaParameters = new ArrayList<>();
    private final @Nullable Local out;

    ProcedureMethod(ClassFile owner, Procedure procedure, Linkage linkage, Typing typing) {
        this.owner = owner;
        this.procedure = procedure;
        this.target = linkage.target(procedure.name());
        this.body = new Body(owner.staticMethod(target.member()), linkage, typing);
        this.out = procedure.writes() ? body.code.local(Output.class) : null;
        javaParameters.addAll(out == null ? List.of(body.run, body.stack) : List.of(body.run, body.stack, out));
        for (int i = 0; i < target.parameters().size(); i++) {
            Slot slot = Slot.allocate(body.code, target.parameters().get(i));
            parameters.add(slot);
            javaParameters.addAll(slot.locals());
            body.bind(procedure.parameters().get(i), slot.value());
        }
        typing.of(procedure.body());
    }

    void emit() {
        boolean checksStack = body.linkage.recursion().isGuarded(procedure.name());
        Code code = body.code;
        Member member = target.member();
        Member deep = new Member(member.opcode(), member.owner(), member.name() + "$deep", member.descriptor());
        if (checksStack) {
            Label roomy = new Label();
            code.jumpIf(
                    Opcodes.IFEQ, true, roomy, code.call(IS_FULL, code.call(Calls.STACK_GUARD, body.run), body.stack));
            code.returns(target.returned(), code.call(procedure.at(), deep, javaParameters.toArray(Operand[]::new)));
            code.place(roomy);
        } else if (body.linkage.recursion().polls(procedure.name())) {
            code.run(procedure.at(), Polls.CHECK);
        }
        code.increment(body.stack, Math.min(Short.MAX_VALUE, FRAME + VARIABLE * variableCount()));
        Set<Term> tailCalls = TailCalls.in(procedure);
        if (!tailCalls.isEmpty()) {
            body.allow(new TailCalls(body, tailCalls, parameters));
        }
        if (out != null) {
            body.constructors.write(procedure.body(), out);
            code.returns();
        } else {
            body.control.branch(procedure.body(), this::returns);
        }
        code.end();
        if (checksStack) {
            emitDeep(owner.staticMethod(deep));
        }
    }

    private void returns(Term result) {
        if (!body.jumpsBack(result)) {
            body.code.returns(
                    target.returned(), body.values.as(target.result(), result).operand());
        }
    }

    private int variableCount() {
        int[] count = {javaParameters.size()};
        Operands.walk(procedure.body(), term -> count[0] += Operands.bound(term).size());
        return count[0];
    }

    /** The rare way out has a method of its own, so that the procedure stays small enough for the JIT to inline. */
    private void emitDeep(Code code) {
        List<Local> locals = javaParameters.stream()
                .map(local -> code.local(local.javaType()))
                .toList();
        List<Operand> boxed = locals.stream().map(local -> boxed(code, local)).toList();
        Operand guard = code.call(Calls.STACK_GUARD, locals.get(0));
        Operand result = code.call(
                DEEPEN, guard, code.ownClass(), code.string(procedure.name()), code.array(Object.class, boxed));
        Class<?> returned = target.returned();
        Class<?> wrapper = WRAPPERS.get(returned);
        if (wrapper != null) {
            result = code.call(Member.method(wrapper, returned + "Value"), code.cast(wrapper, result));
        } else if (returned != void.class) {
            result = code.cast(returned, result);
        }
        code.returns(returned, result);
        code.end();
    }

    private static Operand boxed(Code code, Local local) {
        Class<?> wrapper = WRAPPERS.get(local.javaType());
        return wrapper == null ? local : code.call(Member.method(wrapper, "valueOf", local.javaType()), local);
    }
}
