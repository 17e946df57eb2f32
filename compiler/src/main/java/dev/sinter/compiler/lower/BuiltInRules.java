package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.ArrayType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a mode does with a node that no rule matches (XSLT 3.0, 6.7). */
final class BuiltInRules {
    /** In place of a kind, for an item that is no node. */
    static final int NO_NODE = -1;

    private final Lowering lowering;
    private final Name mode;
    private final Location at;
    private final String onNoMatch;

    BuiltInRules(Lowering lowering, Name mode) {
        this.lowering = lowering;
        this.mode = mode;
        this.at = lowering.stylesheet.site().location();
        this.onNoMatch = lowering.stylesheet.modeProperty(mode, "on-no-match", "text-only-copy");
    }

    /** The arguments are those of the mode's procedure, without a range. */
    Term forKind(int kind, List<Term> arguments) {
        Term rule = kind == NO_NODE ? forOtherItem(arguments) : forNode(kind, arguments);
        if (lowering.stylesheet.modeProperty(mode, "warning-on-no-match", "no").equals("no")) {
            return rule;
        }
        String item = kind == NO_NODE ? "an item" : "a node of the kind " + Kind.keyword(kind) + "()";
        return new Do(
                at,
                Primitive.WARN.call(
                        at, Terms.string(at, "XTDE0555"), Terms.string(at, "no template rule matches " + item)),
                rule);
    }

    private Term forOtherItem(List<Term> arguments) {
        Term item = arguments.get(0);
        Term nothing = Terms.empty(at);
        return switch (onNoMatch) {
            case "deep-copy" -> new DeepCopy(at, item, true, false);
            case "shallow-copy" -> item;
            case "deep-skip" -> nothing;
            case "fail" -> Terms.raise(at, "XTDE0555", "no template rule matches an item");
            default -> {
                Term isAtomic = Operators.isInstance(item, Requirements.OPTIONAL_ATOMIC);
                Term text = new If(at, isAtomic, new Text(at, new StringOf(at, item, false), false), nothing);
                yield new If(
                        at,
                        Operators.isInstance(item, new RequiredType(ArrayType.ANY, 1, 1)),
                        apply("members", array -> Primitive.LOOKUP_ALL.call(at, array), arguments),
                        onNoMatch.equals("shallow-skip") ? nothing : text);
            }
        };
    }

    private Term forNode(int kind, List<Term> arguments) {
        Term node = arguments.get(0);
        boolean isParent = kind == Kind.ELEMENT || kind == Kind.DOCUMENT;
        Term nothing = Terms.empty(at);
        return switch (onNoMatch) {
            case "deep-copy" -> new DeepCopy(at, node, true, false);
            case "shallow-copy" -> new Copy(at, node, true, isParent ? attributesAndChildren(arguments) : nothing);
            case "deep-skip" -> kind == Kind.DOCUMENT ? apply("children", Axis.CHILD, arguments) : nothing;
            case "shallow-skip" -> isParent ? attributesAndChildren(arguments) : nothing;
            case "fail" ->
                Terms.raise(at, "XTDE0555", "no template rule matches a node of the kind " + Kind.keyword(kind) + "()");
            default -> {
                boolean isText = kind == Kind.TEXT || kind == Kind.ATTRIBUTE;
                yield isText
                        ? new Text(at, new StringOf(at, node, false), false)
                        : isParent ? apply("children", Axis.CHILD, arguments) : nothing;
            }
        };
    }

    private Term attributesAndChildren(List<Term> arguments) {
        return new Items(
                at,
                List.of(apply("attributes-of", Axis.ATTRIBUTE, arguments), apply("children", Axis.CHILD, arguments)));
    }

    private Term apply(String family, Axis axis, List<Term> arguments) {
        return apply(family, node -> Terms.step(node, axis, NodeType.ANY), arguments);
    }

    /** Applies the mode to what is selected from the item, and passes the parameters on. */
    private Term apply(String family, UnaryOperator<Term> select, List<Term> arguments) {
        String procedure = lowering.procedure(family, mode, mode.local(), name -> {
            List<Variable> own = Dispatch.parameters(false);
            Focus focus = Focus.full();
            List<Variable> passed = new ArrayList<>(focus.variables());
            passed.addAll(own.subList(passed.size(), own.size()));
            Term nodes = select.apply(new Ref(at, own.get(0)));
            Term call = lowering.modes.call(at, mode, Terms.refs(at, passed), !(nodes instanceof Step));
            return new Procedure(at, name, own, true, new For(at, focus, nodes, call));
        });
        return new Invoke(at, procedure, arguments);
    }
}
