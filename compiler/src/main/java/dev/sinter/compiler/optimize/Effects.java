package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.functions.NodeFunctions;
import dev.sinter.runtime.functions.StringFunctions;
import dev.sinter.runtime.tree.Tree;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which terms may be evaluated fewer times, or more, than the stylesheet says. */
final class Effects {
    /** These ask for the run, but give the same throughout it. */
    private static final Set<String> STABLE = Set.of("doc", "document", "docAvailable", "unparsedText", "source");

    private static final Set<Primitive> CALLBACKS =
            EnumSet.of(Primitive.CALL, Primitive.CALL0, Primitive.CALL1, Primitive.CALL2, Primitive.CALL3);

    private final Unit unit;
    private final Map<String, Boolean> procedures = new HashMap<>();

    Effects(Unit unit) {
        this.unit = unit;
    }

    /** Whether a term, apart from its operands, makes no node, changes nothing and reads nothing that changes. */
    boolean isRepeatable(Term term) {
        if (term instanceof Call call) {
            return isRepeatable(call);
        } else if (term instanceof Invoke invoke) {
            return isRepeatable(invoke.procedure());
        }
        return !(Terms.isConstructor(term)
                || term instanceof Document
                || term instanceof Redirect
                || term instanceof Collect
                || term instanceof Recover
                || term instanceof Cached
                || term instanceof WithParameter
                || term instanceof ParameterOr);
    }

    private static boolean isRepeatable(Call call) {
        Routine routine = call.routine();
        Method method = routine.method();
        if (Primitive.KEY_INDEX.isCalledBy(call)) {
            return true;
        } else if (method.getReturnType() == void.class
                || routine.result().opaque() != null
                || CALLBACKS.stream().anyMatch(callback -> callback.isCalledBy(call))) {
            return false;
        }
        Class<?> owner = method.getDeclaringClass();
        if (!Modifier.isStatic(method.getModifiers()) && owner != Run.class) {
            return owner == KeyIndex.class || call.arguments().get(0) instanceof Constant;
        }
        return !routine.javaParameters().contains(Run.class) || STABLE.contains(method.getName());
    }

    /** A recursive procedure counts as not repeatable, which spares a search for a fixed point. */
    private boolean isRepeatable(String name) {
        Boolean known = procedures.get(name);
        if (known == null) {
            procedures.put(name, false);
            Procedure procedure = unit.procedure(name);
            known = !procedure.writes() && all(procedure.body(), this::isRepeatable);
            procedures.put(name, known);
        }
        return known;
    }

    /** Whether a term that has given one item can give all the others without an error. */
    static boolean cannotFailLater(Term term, Typing types) {
        if (term instanceof For loop) {
            return cannotFailLater(loop.input(), types) && cannotFail(loop.body(), types);
        } else if (term instanceof Filter filter) {
            return cannotFailLater(filter.input(), types) && cannotFail(Terms.truth(filter.test()), types);
        }
        return term instanceof Step
                || term instanceof Call
                || term instanceof Global
                || term instanceof DocumentOrder
                || cannotFail(term, types);
    }

    /** Whether a term can raise no error. It may then be evaluated for items that the stylesheet would have skipped. */
    static boolean cannotFail(Term term, Typing types) {
        if (term instanceof Try) {
            return true;
        } else if (term instanceof Call call) {
            return (Primitive.IS_ALIKE.isCalledBy(call) || Primitive.RANK.isCalledBy(call) || isOnTextAlone(call))
                    && operandsCannotFail(term, types);
        } else if (term instanceof Compare compare) {
            Type both = types.of(compare.left()).union(types.of(compare.right()));
            return (both.isOnly(Type.TEXTUAL) || both.isOnly(Type.NUMBERS)) && operandsCannotFail(term, types);
        } else if (term instanceof If choice && !hasTruth(types.of(choice.test()))) {
            return false;
        } else if (term instanceof Filter filter && !hasTruth(types.of(filter.test()))) {
            return false;
        } else if (term instanceof StringOf || term instanceof DocumentOrder || term instanceof NumberOf) {
            Type input = types.of(Operands.of(term).get(0));
            return input.isOnly(term instanceof DocumentOrder ? Type.NODES : Type.NODES | Type.ATOMICS)
                    && operandsCannotFail(term, types);
        }
        boolean isTotal = term instanceof Ref
                || term instanceof Literal
                || term instanceof Constant
                || term instanceof Step
                || term instanceof For
                || term instanceof Filter
                || term instanceof Let
                || term instanceof If
                || term instanceof Items
                || term instanceof First
                || term instanceof Exists
                || term instanceof Count
                || term instanceof Join
                || term instanceof Atomize;
        return isTotal && operandsCannotFail(term, types);
    }

    /** The library's functions of one node or string that give a string, such as {@code name}, are defined for all. */
    private static boolean isOnTextAlone(Call call) {
        Method method = call.routine().method();
        Class<?> owner = method.getDeclaringClass();
        return (owner == NodeFunctions.class || owner == StringFunctions.class)
                && method.getReturnType() == String.class
                && (call.routine().javaParameters().equals(List.of(String.class))
                        || call.routine().javaParameters().equals(List.of(Tree.class, int.class)));
    }

    private static boolean hasTruth(Type type) {
        return type.isOnly(Type.NODES)
                || (type.isAtMostOne() && type.isOnly(Type.TEXTUAL | Type.NUMBERS | Type.BOOLEANS));
    }

    private static boolean operandsCannotFail(Term term, Typing types) {
        return Operands.of(term).stream().allMatch(operand -> cannotFail(operand, types));
    }

    static boolean all(Term term, Predicate<Term> test) {
        return test.test(term) && Operands.of(term).stream().allMatch(operand -> all(operand, test));
    }
}
