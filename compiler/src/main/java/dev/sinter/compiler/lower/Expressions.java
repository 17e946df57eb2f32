package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers XPath: the primary and control expressions here, and the others by their families. */
final class Expressions {
    private final Lowering lowering;

    Expressions(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(XPath expression, Scope scope) {
        Location at = expression.site().location();
        if (expression instanceof XPath.Literal literal) {
            return new Literal(at, literal.value());
        } else if (expression instanceof XPath.VariableReference reference) {
            return lowering.variables.reference(reference.site(), reference.name(), scope);
        } else if (expression instanceof XPath.ContextItem) {
            return scope.contextItem(at);
        } else if (expression instanceof XPath.Parenthesized parenthesized) {
            return lower(parenthesized.operand(), scope);
        } else if (expression instanceof XPath.Comma comma) {
            return Terms.items(at, lower(comma.operands(), scope));
        } else if (expression instanceof XPath.FunctionCall call) {
            return lowering.functionCalls.lower(call, scope);
        } else if (expression instanceof XPath.Failure failure) {
            return Terms.raise(at, failure.code(), failure.description());
        }
        Term term = lowering.paths.lower(expression, scope);
        if (term == null) {
            term = lowering.operators.lower(expression, scope);
        }
        return term != null ? term : control(expression, at, scope);
    }

    List<Term> lower(List<XPath> expressions, Scope scope) {
        return expressions.stream().map(expression -> lower(expression, scope)).toList();
    }

    private Term control(XPath expression, Location at, Scope scope) {
        if (expression instanceof XPath.If choice) {
            return new If(
                    at,
                    lower(choice.condition(), scope),
                    lower(choice.then(), scope),
                    lower(choice.otherwise(), scope));
        } else if (expression instanceof XPath.Let let) {
            Variable variable = new Variable(let.variable().local());
            return new Let(
                    at, variable, lower(let.value(), scope), lower(let.body(), scope.with(let.variable(), variable)));
        } else if (expression instanceof XPath.For loop) {
            Focus focus = Focus.itemOnly();
            return new For(
                    at,
                    focus,
                    lower(loop.input(), scope),
                    lower(loop.body(), scope.with(loop.variable(), focus.item())));
        } else if (expression instanceof XPath.Quantified quantified) {
            Focus focus = Focus.itemOnly();
            Term test = lower(quantified.condition(), scope.with(quantified.variable(), focus.item()));
            Term found = new Exists(
                    at,
                    new Filter(
                            at, focus, lower(quantified.input(), scope), quantified.every() ? Terms.not(test) : test));
            return quantified.every() ? Terms.not(found) : found;
        }
        return higherOrder(expression, scope);
    }

    private Term higherOrder(XPath expression, Scope scope) {
        if (expression instanceof XPath.InlineFunction function) {
            return lowering.closures.inline(function, scope);
        } else if (expression instanceof XPath.FunctionReference reference) {
            return lowering.closures.reference(
                    reference.site(), new FunctionName(reference.name(), reference.arity()), scope);
        } else if (expression instanceof XPath.DynamicCall call) {
            return lowering.closures.call(lower(call.function(), scope), call.arguments(), scope);
        }
        return lowering.containers.lower(expression, scope);
    }

    /** The string of a value template (XSLT 3.0, 5.6). */
    Term template(ValueTemplate template, Scope scope) {
        Site site = template.site();
        String constant = template.constant();
        if (constant != null) {
            return Terms.string(site.location(), constant);
        }
        List<Term> parts = new ArrayList<>();
        for (Term part : lower(template.parts(), scope)) {
            parts.add(
                    site.isBackwardsCompatible()
                            ? lowering.string(site, part)
                            : new SimpleContent(part.at(), part, Terms.string(part.at(), " ")));
        }
        return new Join(site.location(), parts);
    }

    Term template(@Nullable ValueTemplate template, String otherwise, Location at, Scope scope) {
        return template == null ? Terms.string(at, otherwise) : template(template, scope);
    }
}
