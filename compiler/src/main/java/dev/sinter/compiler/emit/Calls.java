package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.JavaCall;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.Cell;
import dev.sinter.runtime.exec.ExsltExpression;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.Parameters;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits calls of the runtime and of procedures, and reads global variables and template parameters. */
final class Calls {
    private static final Member GLOBAL = Member.method(Run.class, "global", int.class, int.class);
    static final Member STACK_GUARD = Member.method(Run.class, "stackGuard");

    private static final Member NOTE_STACK = Member.method(StackGuard.class, "note", int.class);
    private static final Member CELL_VALUE = Member.method(Cell.class, "value");
    private static final Member KEEP = Member.method(Cell.class, "keep", Object.class);
    private static final Member WITH = Member.method(Parameters.class, "with", int.class, Sequence.class);
    private static final Member WITH_OPAQUE = Member.method(Parameters.class, "withOpaque", int.class, Object.class);
    private static final Member OPAQUE = Member.method(Parameters.class, "opaque", Sequence.class);
    private static final Member FIND = Member.method(Parameters.class, "find", int.class);
    private static final Member OR_EMPTY = Member.method(Sequence.class, "ofNullable", Sequence.class);
    private static final Member OF_STRING = Member.method(ItemValues.class, "ofString", String.class, AtomicType.class);

    private final Body body;

    Calls(Body body) {
        this.body = body;
    }

    Value call(Call call) {
        if (isNamed(call, JavaCall.PLACEHOLDER)
                && call.arguments().get(0) instanceof Constant constant
                && constant.value() instanceof JavaCall java) {
            return bridged(call, java);
        }
        List<Operand> operands = new ArrayList<>();
        Iterator<Term> arguments = call.arguments().iterator();
        for (Class<?> parameter : call.routine().javaParameters()) {
            if (parameter == Run.class) {
                operands.add(body.run);
            } else if (parameter != int.class) {
                // An int is the index of the node whose tree came before it.
                operands.add(argument(parameter, arguments.next()));
            }
        }
        if (callsBack(call)) {
            body.code.run(NOTE_STACK, body.code.call(STACK_GUARD, body.run), body.stack);
        }
        if (Primitive.EVALUATE.isCalledBy(call) || evaluatesNamespaceStep(call)) {
            // The expression may use the namespace axis.
            body.linkage.needNamespaceNodes();
        }
        Method method = call.routine().method();
        Operand result = body.code.call(call.at(), Member.of(method), operands.toArray(Operand[]::new));
        return result(method.getReturnType(), call.routine().result(), result);
    }

    /** Namespace nodes slow every tree, and DocBook has {@code dyn:evaluate}; so that gets them only for a literal that names them. */
    private static boolean evaluatesNamespaceStep(Call call) {
        return isNamed(call, ExsltExpression.FACTORY)
                && call.arguments().stream()
                        .limit(1)
                        .anyMatch(text -> Operands.any(
                                text,
                                part -> Objects.toString(Terms.literalString(part))
                                        .contains("namespace::")));
    }

    private static boolean isNamed(Call call, String method) {
        return call.routine().method().getName().equals(method);
    }

    private Value bridged(Call call, JavaCall java) {
        List<Term> arguments = call.arguments().subList(1, call.arguments().size());
        Member bridge = body.linkage
                .javaBridges()
                .bridge(java, arguments.stream().map(body::type).toList());
        List<Operand> operands = new ArrayList<>(List.of(body.run));
        arguments.forEach(argument -> operands.add(body.values.boxed(argument)));
        // It may have an effect, so it runs now.
        return body.conversions.stable(
                Value.once(Shape.SEQUENCE, body.code.call(call.at(), bridge, operands.toArray(Operand[]::new))),
                body.type(call));
    }

    /** Whether the runtime may call generated code, which must then know how much stack is in use. */
    private boolean callsBack(Call call) {
        return Primitive.ACCUMULATOR.isCalledBy(call)
                || Primitive.EVALUATE.isCalledBy(call)
                || isNamed(call, ExsltExpression.FACTORY)
                || call.arguments().stream()
                        .map(body::type)
                        .anyMatch(type -> type.mayHave(Type.OTHER_FUNCTIONS) && type.isOnly(Type.FUNCTIONS));
    }

    private Operand argument(Class<?> parameter, Term argument) {
        Values values = body.values;
        if (parameter == String.class) {
            return body.strings.of(argument);
        } else if (parameter == Tree.class) {
            return values.as(Shape.OPTIONAL_NODE, argument).spread();
        } else if (parameter.isPrimitive()) {
            Shape shape =
                    parameter == boolean.class ? Shape.BOOLEAN : parameter == long.class ? Shape.LONG : Shape.DOUBLE;
            return values.as(shape, argument).operand();
        } else if (Item.class.isAssignableFrom(parameter)) {
            return body.conversions.item(parameter, values.of(argument));
        }
        return parameter == Sequence.class ? values.boxed(argument) : opaque(argument);
    }

    Operand opaque(Term term) {
        return body.values.as(Shape.OPAQUE, term).operand();
    }

    private Value result(Class<?> javaType, Type type, Operand result) {
        Code code = body.code;
        if (javaType == void.class) {
            result.push();
            return body.conversions.nothing(Shape.SEQUENCE);
        } else if (javaType == Tree.class) {
            return Value.stable(Shape.NODE, code.local(Tree.class, result), code.integer(0));
        } else if (javaType.isPrimitive()) {
            return Value.once(
                    javaType == boolean.class ? Shape.BOOLEAN : javaType == long.class ? Shape.LONG : Shape.DOUBLE,
                    result);
        } else if (javaType == String.class) {
            AtomicType boxedAs = type.isOnly(Type.URIS) ? AtomicType.ANY_URI : AtomicType.STRING;
            return Shape.of(type).isText()
                    ? Value.once(Shape.of(type), result)
                    : Value.once(Shape.SEQUENCE, code.call(OF_STRING, result, code.constant(boxedAs)));
        } else if (type.opaque() != null) {
            return Value.once(Shape.OPAQUE, result);
        }
        boolean mayBeNull = Item.class.isAssignableFrom(javaType) && !type.isOne();
        return Value.once(Shape.SEQUENCE, mayBeNull ? code.call(OR_EMPTY, result) : result);
    }

    /** Calls a procedure that returns its result. */
    Value invoke(Invoke invoke) {
        Linkage.Target target = body.linkage.target(invoke.procedure());
        Operand arguments = arguments(invoke);
        Value result = Value.once(
                target.result(), body.code.call(invoke.at(), target.member(), body.run, body.stack, arguments));
        // It may send messages, so it runs now.
        return body.conversions.stable(result, body.type(invoke));
    }

    /** Calls a procedure that writes its result. */
    void invoke(Invoke invoke, Operand out) {
        Member member = body.linkage.target(invoke.procedure()).member();
        body.code.run(invoke.at(), member, body.run, body.stack, out, arguments(invoke));
    }

    /** Pushes all the arguments, in the shapes of the parameters. */
    Operand arguments(Invoke invoke) {
        List<Type> parameters = body.linkage.target(invoke.procedure()).parameters();
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Type type = parameters.get(i);
            Term argument = invoke.arguments().get(i);
            operands.add(body.values.as(Shape.of(type), argument).spread());
        }
        return () -> operands.forEach(Operand::push);
    }

    Value global(Global global) {
        Operand index = body.code.integer(global.index());
        return Value.once(Shape.SEQUENCE, body.code.call(global.at(), GLOBAL, body.run, index, body.stack));
    }

    Value cached(Cached cached) {
        Code code = body.code;
        Type type = body.type(cached);
        Shape kept = type.opaque() == null ? Shape.SEQUENCE : Shape.OPAQUE;
        Class<?> javaType = kept.parts(type).get(0);
        Local cell = code.local(Cell.class, opaque(cached.cell()));
        Local value = code.local(javaType, code.cast(javaType, code.call(CELL_VALUE, cell)));
        Label known = new Label();
        code.jumpIf(Opcodes.IFNONNULL, true, known, value);
        code.scoped(() -> value.set(body.values.as(kept, cached.value()).operand()));
        code.run(KEEP, cell, value);
        code.place(known);
        return body.conversions.to(Shape.of(type), Value.stable(kept, value));
    }

    Value withParameter(WithParameter with) {
        Operand list = opaque(with.list());
        boolean isOpaque = body.type(with.value()).opaque() != null;
        Operand value = isOpaque ? opaque(with.value()) : body.values.boxed(with.value());
        return Value.once(
                Shape.OPAQUE,
                body.code.call(isOpaque ? WITH_OPAQUE : WITH, list, body.code.integer(with.number()), value));
    }

    /** Emits a choice between the parameter's value, as a reference to its slot, and its default. */
    void readParameter(ParameterOr parameter, Consumer<Term> alternative) {
        Code code = body.code;
        Operand list = opaque(parameter.list());
        Local found = code.local(Sequence.class, code.call(FIND, list, code.integer(parameter.number())));
        Label missing = new Label();
        Label done = new Label();
        code.jumpIf(Opcodes.IFNULL, true, missing, found);
        Class<?> opaque = body.type(parameter.slot()).opaque();
        body.bind(
                parameter.slot(),
                opaque == null
                        ? Value.stable(Shape.SEQUENCE, found)
                        : Value.once(Shape.OPAQUE, code.cast(opaque, code.call(OPAQUE, found))));
        alternative.accept(new Ref(parameter.at(), parameter.slot()));
        code.jump(done);
        code.place(missing);
        alternative.accept(parameter.otherwise());
        code.place(done);
    }
}
