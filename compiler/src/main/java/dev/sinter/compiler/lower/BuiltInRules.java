package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;

/** What a mode does with a node that no rule matches (XSLT 3.0, 6.7). */
final class BuiltInRules {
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

    /** Applies the mode along an axis, and passes the parameters on. */
    private Term apply(String family, Axis axis, List<Term> arguments) {
        String procedure = lowering.procedure(family, mode, mode.local(), name -> {
            List<Variable> own = Dispatch.parameters(false);
            Focus focus = Focus.full();
            List<Variable> passed = new ArrayList<>(focus.variables());
            passed.addAll(own.subList(passed.size(), own.size()));
            Term nodes = Terms.step(new Ref(at, own.get(0)), axis, NodeType.ANY);
            Term call = new Invoke(at, lowering.modes.procedure(mode, false), Terms.refs(at, passed));
            return new Procedure(at, name, own, true, new For(at, focus, nodes, call));
        });
        return new Invoke(at, procedure, arguments);
    }
}
