package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an expression can refer to. The focus and the rest of the dynamic context are ordinary terms.
 *
 * @param mayLackFocus whether the item, and the current item, may be the empty sequence
 */
record Scope(
        Term item,
        Term position,
        Term size,
        boolean mayLackFocus,
        Term current,
        Application application,
        @Nullable Local locals,
        Merging.@Nullable Current merge) {

    /**
     * The part of the dynamic context that templates pass on.
     *
     * @param mode the current mode's number
     * @param rule the rank of the current template rule, or -1
     * @param importsFrom the ranks of the rules that {@code xsl:apply-imports} sees start here
     * @param importsTo and end before this
     */
    record Application(Term mode, Term rule, Term importsFrom, Term importsTo, Inherited inherited) {
        static Application none(Location at) {
            Term zero = Terms.integer(at, 0);
            return new Application(zero, Terms.integer(at, -1), zero, zero, Inherited.none(at));
        }
    }

    record Local(Name name, Variable variable, @Nullable Local outer) {}

    private static final List<String> PASSED =
            List.of("item", "position", "size", "mode", "rule", "imports-from", "imports-to");

    /** Outside any template, with one item or none as the focus. */
    static Scope on(Term item, boolean mayLackFocus) {
        Term one = Terms.integer(item.at(), 1);
        return new Scope(item, one, one, mayLackFocus, item, Application.none(item.at()), null, null);
    }

    /** The parameters by which a procedure gets its caller's dynamic context. Those that it does not use are dropped. */
    static List<Variable> contextParameters() {
        return new ArrayList<>(Stream.concat(PASSED.stream(), Inherited.NAMES.stream())
                .map(Variable::new)
                .toList());
    }

    /** Within a procedure whose parameters start with {@link #contextParameters}. */
    static Scope ofParameters(Location at, List<Variable> parameters, boolean mayLackFocus) {
        List<Term> p = Terms.refs(at, parameters);
        Application application =
                new Application(p.get(3), p.get(4), p.get(5), p.get(6), Inherited.of(p.subList(7, p.size())));
        return new Scope(p.get(0), p.get(1), p.get(2), mayLackFocus, p.get(0), application, null, null);
    }

    /** The arguments for {@link #contextParameters}, and more. */
    List<Term> contextArguments(List<Term> more) {
        Application a = application;
        List<Term> arguments =
                new ArrayList<>(List.of(item, position, size, a.mode, a.rule, a.importsFrom, a.importsTo));
        arguments.addAll(a.inherited.terms());
        arguments.addAll(more);
        return arguments;
    }

    Scope with(Name name, Variable variable) {
        return new Scope(
                item, position, size, mayLackFocus, current, application, new Local(name, variable, locals), merge);
    }

    Scope with(Application other) {
        return new Scope(item, position, size, mayLackFocus, current, other, locals, merge);
    }

    Scope with(Merging.Current newMerge) {
        return new Scope(item, position, size, mayLackFocus, current, application, locals, newMerge);
    }

    static Scope withoutFocus(Location at) {
        return on(Terms.empty(at), true);
    }

    Scope withoutFocus() {
        return withOptionalFocus(Terms.empty(item.at()), position, size).asCurrent();
    }

    Scope withOptionalFocus(Term newItem, Term newPosition, Term newSize) {
        return new Scope(newItem, newPosition, newSize, true, current, application, locals, merge);
    }

    /** A function item keeps the focus and the variables, and nothing that XSLT adds (XSLT 3.0, 5.3.4). */
    Scope inClosure() {
        Location at = item.at();
        return new Scope(item, position, size, mayLackFocus, Terms.empty(at), Application.none(at), locals, null);
    }

    Scope declaredStreamable() {
        return with(inherited().keepingGroup());
    }

    Inherited inherited() {
        return application.inherited;
    }

    Scope with(Inherited other) {
        Application a = application;
        return with(new Application(a.mode, a.rule, a.importsFrom, a.importsTo, other));
    }

    /** Within an XPath expression, where {@code current()} stays. */
    Scope withFocus(Term newItem, Term newPosition, Term newSize) {
        return new Scope(newItem, newPosition, newSize, false, current, application, locals, merge);
    }

    Scope withFocus(Location at, Focus focus) {
        List<Term> parts = Terms.refs(at, focus.variables());
        return withFocus(parts.get(0), parts.get(1), parts.get(2));
    }

    /** Makes the context item the current item, with no current template rule. */
    Scope asCurrent() {
        Term none = Terms.integer(item.at(), -1);
        Application ruleless = new Application(application.mode, none, none, none, inherited());
        return new Scope(item, position, size, mayLackFocus, item, ruleless, locals, merge);
    }

    /** On one item, which is also the current item. */
    Scope at(Term newItem) {
        Term one = Terms.integer(newItem.at(), 1);
        return withFocus(newItem, one, one).asCurrent();
    }

    @Nullable
    Variable find(Name name) {
        for (Local local = locals; local != null; local = local.outer) {
            if (local.name.equals(name)) {
                return local.variable;
            }
        }
        return null;
    }

    Term contextItem(Location at) {
        return mayLackFocus ? new Check(at, item, Requirements.ITEM, false, "XPDY0002", "the context item") : item;
    }

    Term contextNode(Location at) {
        return new Check(at, contextItem(at), Requirements.NODE, false, "XPTY0020", "the context item of a path");
    }

    /** The position or the size, which exist only with the item. */
    Term ofFocus(Location at, Term counter) {
        return mayLackFocus ? new Do(at, contextItem(at), counter) : counter;
    }
}
