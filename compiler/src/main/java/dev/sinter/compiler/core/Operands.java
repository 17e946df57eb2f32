package dev.sinter.compiler.core;

import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Attribute;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Leaf;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Term.Withhold;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The one place that knows which terms each form holds, so that a pass need name only the forms that it is about. */
public final class Operands {
    private final UnaryOperator<Term> replacement;
    private boolean changed;

    private Operands(UnaryOperator<Term> replacement) {
        this.replacement = replacement;
    }

    /** The term with each operand replaced, in the order of evaluation; the very same term if none changes. */
    public static Term map(Term term, UnaryOperator<Term> replacement) {
        if (isLeaf(term)) {
            return term;
        }
        Operands operands = new Operands(replacement);
        Term rebuilt = operands.control(term, term.at());
        return operands.changed ? rebuilt : term;
    }

    /** Most passes only look, so the commonest forms have a way that builds nothing. */
    public static void forEach(Term term, Consumer<Term> action) {
        if (isLeaf(term)) {
            return;
        }
        if (term instanceof If t) {
            action.accept(t.test());
            action.accept(t.then());
            action.accept(t.otherwise());
        } else if (term instanceof Items t) {
            forAll(t.members(), action);
        } else if (term instanceof Call t) {
            forAll(t.arguments(), action);
        } else if (term instanceof Invoke t) {
            forAll(t.arguments(), action);
        } else if (term instanceof Step t) {
            action.accept(t.origin());
        } else if (term instanceof StringOf t) {
            action.accept(t.input());
        } else if (term instanceof Check t) {
            action.accept(t.input());
        } else if (term instanceof Let t) {
            action.accept(t.value());
            action.accept(t.body());
        } else if (term instanceof For t) {
            action.accept(t.input());
            action.accept(t.body());
        } else if (term instanceof Filter t) {
            action.accept(t.input());
            action.accept(t.test());
        } else if (term instanceof Compare t) {
            action.accept(t.left());
            action.accept(t.right());
        } else if (term instanceof Exists t) {
            action.accept(t.input());
        } else if (term instanceof Text t) {
            action.accept(t.value());
        } else if (term instanceof Attribute t) {
            action.accept(t.name());
            action.accept(t.value());
        } else if (term instanceof Element t) {
            action.accept(t.name());
            action.accept(t.content());
        } else {
            map(term, operand -> {
                action.accept(operand);
                return operand;
            });
        }
    }

    private static boolean isLeaf(Term term) {
        return term instanceof Ref
                || term instanceof Literal
                || term instanceof Constant
                || term instanceof Global
                || term instanceof Withhold;
    }

    private static void forAll(List<Term> operands, Consumer<Term> action) {
        for (int i = 0, size = operands.size(); i < size; i++) {
            action.accept(operands.get(i));
        }
    }

    public static List<Term> of(Term term) {
        List<Term> operands = new ArrayList<>();
        forEach(term, operands::add);
        return operands;
    }

    /** Visits a term and all within it, parents first. */
    public static void walk(Term term, Consumer<Term> action) {
        new Consumer<Term>() {
            @Override
            public void accept(Term inner) {
                action.accept(inner);
                forEach(inner, this);
            }
        }.accept(term);
    }

    /** Whether a term, or any within it, passes a test. */
    public static boolean any(Term term, Predicate<Term> test) {
        var search = new Consumer<Term>() {
            boolean isFound;

            @Override
            public void accept(Term inner) {
                if (!isFound) {
                    isFound = test.test(inner);
                    forEach(inner, this);
                }
            }
        };
        search.accept(term);
        return search.isFound;
    }

    /** The variables that a term itself binds. */
    public static List<Variable> bound(Term term) {
        if (term instanceof Let let) {
            return List.of(let.variable());
        }
        if (term instanceof For loop) {
            return loop.focus().variables();
        }
        if (term instanceof Recover recover) {
            return List.of(recover.fault());
        }
        return term instanceof Filter filter ? filter.focus().variables() : List.of();
    }

    /** The variables that a term reads but does not bind, in the order of their first use. */
    public static Set<Variable> free(Term term) {
        Set<Variable> read = new LinkedHashSet<>();
        Set<Variable> bound = new HashSet<>();
        walk(term, inner -> {
            bound.addAll(bound(inner));
            if (inner instanceof Ref ref && !bound.contains(ref.variable())) {
                read.add(ref.variable());
            }
        });
        return read;
    }

    private Term one(Term operand) {
        Term replaced = replacement.apply(operand);
        changed |= replaced != operand;
        return replaced;
    }

    private List<Term> all(List<Term> operands) {
        List<Term> replaced = operands;
        for (int i = 0, size = operands.size(); i < size; i++) {
            Term operand = operands.get(i);
            Term other = one(operand);
            if (other != operand) {
                replaced = replaced == operands ? new ArrayList<>(operands) : replaced;
                replaced.set(i, other);
            }
        }
        return replaced;
    }

    private Term control(Term term, Location at) {
        if (term instanceof If t) {
            return new If(at, one(t.test()), one(t.then()), one(t.otherwise()));
        } else if (term instanceof Items t) {
            return new Items(at, all(t.members()));
        } else if (term instanceof Let t) {
            return new Let(at, t.variable(), one(t.value()), one(t.body()));
        } else if (term instanceof Call t) {
            return new Call(at, t.routine(), all(t.arguments()));
        } else if (term instanceof Invoke t) {
            return new Invoke(at, t.procedure(), all(t.arguments()));
        } else if (term instanceof Do t) {
            return new Do(at, one(t.effect()), one(t.body()));
        } else if (term instanceof TypeSwitch t) {
            return new TypeSwitch(at, one(t.node()), t.tests(), all(t.arms()), one(t.otherwise()));
        } else if (term instanceof Try t) {
            return new Try(at, one(t.test()));
        } else if (term instanceof Cached t) {
            return new Cached(at, one(t.cell()), one(t.value()));
        } else if (term instanceof Recover t) {
            return new Recover(at, one(t.value()), t.fault(), one(t.handler()));
        } else if (term instanceof WithParameter t) {
            return new WithParameter(at, one(t.list()), t.slot(), t.number(), one(t.value()));
        } else if (term instanceof ParameterOr t) {
            return new ParameterOr(at, one(t.list()), t.slot(), t.number(), one(t.otherwise()));
        }
        return sequence(term, at);
    }

    private Term sequence(Term term, Location at) {
        if (term instanceof For t) {
            return new For(at, t.focus(), one(t.input()), one(t.body()));
        } else if (term instanceof Step t) {
            return new Step(at, one(t.origin()), t.axis(), t.tests());
        } else if (term instanceof Term.Pull t) {
            return new Term.Pull(at, one(t.origin()), t.axis(), t.tests());
        } else if (term instanceof Filter t) {
            return new Filter(at, t.focus(), one(t.input()), one(t.test()));
        } else if (term instanceof DocumentOrder t) {
            return new DocumentOrder(at, one(t.input()));
        } else if (term instanceof First t) {
            return new First(at, one(t.input()));
        } else if (term instanceof Exists t) {
            return new Exists(at, one(t.input()));
        } else if (term instanceof Count t) {
            return new Count(at, one(t.input()));
        }
        return operator(term, at);
    }

    private Term operator(Term term, Location at) {
        if (term instanceof Check t) {
            return new Check(at, one(t.input()), t.type(), t.converts(), t.code(), t.role());
        } else if (term instanceof StringOf t) {
            return new StringOf(at, one(t.input()), t.plain());
        } else if (term instanceof Compare t) {
            return new Compare(at, t.rules(), t.relation(), one(t.left()), one(t.right()), t.namespaces());
        } else if (term instanceof NumberOf t) {
            return new NumberOf(at, one(t.input()));
        } else if (term instanceof Atomize t) {
            return new Atomize(at, one(t.item()));
        } else if (term instanceof Join t) {
            return new Join(at, all(t.parts()));
        } else if (term instanceof SimpleContent t) {
            return new SimpleContent(at, one(t.content()), t.separator() == null ? null : one(t.separator()));
        } else if (term instanceof Calculate t) {
            return new Calculate(at, t.operator(), one(t.left()), one(t.right()));
        }
        return constructor(term, at);
    }

    private Term constructor(Term term, Location at) {
        if (term instanceof Text t) {
            return new Text(at, one(t.value()), t.unescaped());
        } else if (term instanceof Element t) {
            return new Element(at, one(t.name()), t.namespaces(), one(t.content()));
        } else if (term instanceof Attribute t) {
            return new Attribute(at, one(t.name()), one(t.value()));
        } else if (term instanceof Document t) {
            return new Document(at, one(t.content()), t.baseUri());
        } else if (term instanceof Collect t) {
            return new Collect(at, one(t.content()), t.baseUri());
        } else if (term instanceof Redirect t) {
            return new Redirect(at, one(t.result()), one(t.content()));
        } else if (term instanceof Leaf t) {
            return new Leaf(at, t.kind(), one(t.name()), one(t.value()));
        } else if (term instanceof Copy t) {
            return new Copy(at, one(t.node()), t.withNamespaces(), one(t.content()));
        }
        DeepCopy t = (DeepCopy) term;
        return new DeepCopy(at, one(t.input()), t.withNamespaces(), t.plain());
    }
}
