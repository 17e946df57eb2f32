package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the commonest static expressions, to spare them a compilation. All its values are atomic. */
final class Folding {
    private final Function<Name, @Nullable Sequence> variables;
    private final ExtensionLibrary extensions;

    Folding(Function<Name, @Nullable Sequence> variables, ExtensionLibrary extensions) {
        this.extensions = extensions;
        this.variables = variables;
    }

    /** Null if the expression has to be compiled, as one with a mistake has. */
    @Nullable
    Sequence valueOf(XPath expression) {
        if (expression instanceof XPath.Literal literal) {
            return literal.value();
        } else if (expression instanceof XPath.VariableReference reference) {
            Sequence value = variables.apply(reference.name());
            return value != null && areAll(value, AtomicType.ANY_ATOMIC) ? value : null;
        } else if (expression instanceof XPath.Parenthesized group) {
            return valueOf(group.operand());
        } else if (expression instanceof XPath.Comma comma) {
            return joined(comma.operands());
        } else if (expression instanceof XPath.And and) {
            return logical(and.left(), and.right(), Boolean::logicalAnd);
        } else if (expression instanceof XPath.Or or) {
            return logical(or.left(), or.right(), Boolean::logicalOr);
        } else if (expression instanceof XPath.GeneralComparison comparison) {
            Sequence left = valueOf(comparison.left());
            Sequence right = valueOf(comparison.right());
            return left != null && right != null && areAll(left, AtomicType.STRING) && areAll(right, AtomicType.STRING)
                    ? BooleanValue.of(Comparisons.general(comparison.relation(), left, right))
                    : null;
        }
        return expression instanceof XPath.FunctionCall call
                        && call.name().uri().equals(Name.FUNCTIONS_URI)
                ? call(call)
                : null;
    }

    /** Both operands must fold, since the other may have a static error. */
    private @Nullable Sequence logical(XPath left, XPath right, BinaryOperator<Boolean> operator) {
        return valueOf(left) instanceof BooleanValue one && valueOf(right) instanceof BooleanValue other
                ? BooleanValue.of(operator.apply(one.isTrue(), other.isTrue()))
                : null;
    }

    private @Nullable Sequence joined(List<XPath> operands) {
        ItemList items = new ItemList();
        for (XPath operand : operands) {
            Sequence value = valueOf(operand);
            if (value == null) {
                return null;
            }
            items.addAll(value);
        }
        return items;
    }

    private @Nullable Sequence call(XPath.FunctionCall call) {
        String function = call.name().local();
        if (call.arguments().isEmpty() && (function.equals("true") || function.equals("false"))) {
            return BooleanValue.of(function.equals("true"));
        }
        Sequence argument =
                call.arguments().size() == 1 ? valueOf(call.arguments().get(0)) : null;
        if (argument == null || argument.size() != 1) {
            return null;
        }
        Item item = argument.get(0);
        boolean isString = AtomicType.STRING.matches(item);
        return switch (function) {
            case "boolean", "not" ->
                isString || item instanceof BooleanValue
                        ? BooleanValue.of(item.isTrue() == function.equals("boolean"))
                        : null;
            case "function-available" -> isString && isForeign(item.string(), call.site()) ? BooleanValue.FALSE : null;
            default -> null;
        };
    }

    /** Whether a name is in a namespace in which Sinter has no functions. */
    private boolean isForeign(String lexical, Site site) {
        Name name = XmlChars.isQName(lexical) ? site.namespaces().expand(lexical, Name.FUNCTIONS_URI) : null;
        return name != null
                && StandardFunctions.isExtension(name)
                && !ExsltModules.hasFunctionsIn(name.uri())
                && extensions.functionsNamed(name).isEmpty();
    }

    /** True only if converting the value to the type would leave it as it is. */
    static boolean surelyHasType(Sequence value, @Nullable DeclaredType type) {
        return type == null
                || (type.item() instanceof ItemTest.AtomicTest test
                        && areAll(value, test.type())
                        && (value.size() == 1 || (value.size() == 0 && type.allowsEmpty())));
    }

    private static boolean areAll(Sequence value, AtomicType type) {
        for (int i = 0; i < value.size(); i++) {
            if (!type.matches(value.get(i))) {
                return false;
            }
        }
        return true;
    }
}
