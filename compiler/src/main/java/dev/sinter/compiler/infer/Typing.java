package dev.sinter.compiler.infer;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Precomputed;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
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
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.runtime.exec.Parameters;
import dev.sinter.runtime.fault.Fault;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The types of the terms of one procedure. Ask for a term only after its variables have been bound. */
public final class Typing {
    private final Signatures signatures;
    private final IdentityHashMap<Term, Type> known = new IdentityHashMap<>();
    private final Map<Variable, Type> variables = new HashMap<>();

    private final Consumer<Term> typeOperand = this::of;

    Typing(Signatures signatures) {
        this.signatures = signatures;
    }

    public Type of(Variable variable) {
        Type type = variables.get(variable);
        if (type == null) {
            type = signatures.parameter(variable);
            variables.put(variable, type);
        }
        return type;
    }

    public Type of(Term term) {
        if (term instanceof Ref ref) {
            return of(ref.variable());
        }
        if (term instanceof Literal || term instanceof Constant) {
            return control(term);
        }
        Type type = known.get(term);
        if (type == null) {
            enter(term);
            Operands.forEach(term, typeOperand);
            type = control(term);
            known.put(term, type);
        }
        return type;
    }

    /** Binds the variables of a {@code let} or a loop, whose body need not be final. */
    public void enter(Term term) {
        if (term instanceof Let let) {
            variables.put(let.variable(), of(let.value()));
        } else if (term instanceof For loop) {
            bind(loop.focus(), loop.input());
        } else if (term instanceof Filter filter) {
            bind(filter.focus(), filter.input());
        } else if (term instanceof Recover recover) {
            variables.put(recover.fault(), Type.opaque(Fault.class));
        }
    }

    private void bind(Focus focus, Term input) {
        focus.variables().forEach(variable -> variables.put(variable, Type.INT));
        variables.put(focus.item(), Type.one(of(input).kinds()));
    }

    private Type control(Term term) {
        if (term instanceof Literal literal) {
            return Type.one(ItemKinds.of(literal.value()));
        } else if (term instanceof Constant constant) {
            return constant.value() instanceof Precomputed made
                    ? made.routine().result()
                    : Type.opaque(constant.value().getClass());
        } else if (term instanceof Let let) {
            return of(let.body());
        } else if (term instanceof Do statement) {
            return of(statement.body());
        } else if (term instanceof If choice) {
            return of(choice.then()).union(of(choice.otherwise()));
        } else if (term instanceof TypeSwitch choice) {
            return choice.arms().stream().map(this::of).reduce(of(choice.otherwise()), Type::union);
        } else if (term instanceof Recover recover) {
            return of(recover.value()).union(of(recover.handler()));
        } else if (term instanceof Cached cached) {
            return of(cached.value());
        } else if (term instanceof Global global) {
            return signatures.result(global.procedure());
        } else if (term instanceof Invoke invoke) {
            for (int i = 0; i < invoke.arguments().size(); i++) {
                signatures.pass(invoke.procedure(), i, of(invoke.arguments().get(i)));
            }
            return signatures.result(invoke.procedure());
        } else if (term instanceof WithParameter with) {
            signatures.widen(with.slot(), of(with.value()));
            return Type.opaque(Parameters.class);
        } else if (term instanceof ParameterOr parameter) {
            return of(parameter.slot()).union(of(parameter.otherwise()));
        } else if (term instanceof Call call) {
            return call(call);
        }
        return sequence(term);
    }

    /** A few primitives have a result that depends on an argument. */
    private Type call(Call call) {
        if (Primitive.SORTED.isCalledBy(call)) {
            return of(call.arguments().get(1)).withOrder(0);
        } else if (Primitive.SUBSCRIPT.isCalledBy(call)) {
            Type items = SequenceTypes.filtered(of(call.arguments().get(0)));
            Type index = of(call.arguments().get(1));
            return index.isOnly(Type.NUMBERS) ? SequenceTypes.first(items) : items;
        } else if (Primitive.ATOMIZABLE.isCalledBy(call)) {
            Type items = of(call.arguments().get(0));
            return items.mayHave(Type.ARRAYS)
                    ? call.routine().result()
                    : items.withKinds(items.kinds() & ~Type.FUNCTIONS);
        } else if (Primitive.POPULATED.isCalledBy(call)) {
            return SequenceTypes.filtered(of(call.arguments().get(0)));
        } else if (Primitive.GROUP_MEMBERS.isCalledBy(call)) {
            return of(call.arguments().get(1)).withCounts(Type.ONE | Type.MANY);
        } else if (Primitive.COMPATIBLE_OPERAND.isCalledBy(call)) {
            return Type.one(Type.DOUBLES | (of(call.arguments().get(0)).kinds() & Type.OTHERS));
        }
        return call.routine().result();
    }

    private Type sequence(Term term) {
        if (term instanceof Items items) {
            return items.members().stream().map(this::of).reduce(Type.EMPTY, SequenceTypes::concatenated);
        } else if (term instanceof For loop) {
            return SequenceTypes.mapped(loop, of(loop.input()), of(loop.body()));
        } else if (term instanceof Step step) {
            return SequenceTypes.step(step, of(step.origin()));
        } else if (term instanceof Term.Pull pull) {
            return SequenceTypes.step(pull.asStep(), of(pull.origin()));
        } else if (term instanceof Filter filter) {
            return SequenceTypes.filtered(of(filter.input()));
        } else if (term instanceof DocumentOrder order) {
            return SequenceTypes.sorted(of(order.input()));
        } else if (term instanceof First first) {
            return SequenceTypes.first(of(first.input()));
        }
        return operator(term);
    }

    private Type operator(Term term) {
        if (term instanceof StringOf || term instanceof Join || term instanceof SimpleContent) {
            return Type.STRING;
        } else if (term instanceof Compare || term instanceof Exists || term instanceof Try) {
            return Type.BOOLEAN;
        } else if (term instanceof NumberOf) {
            return Type.DOUBLE;
        } else if (term instanceof Count) {
            return Type.INT;
        } else if (term instanceof Check check) {
            return OperatorTypes.checked(check, of(check.input()));
        } else if (term instanceof Atomize atomize) {
            return Type.one(OperatorTypes.atomized(of(atomize.item()).kinds()));
        } else if (term instanceof Calculate sum) {
            return OperatorTypes.calculated(sum.operator(), of(sum.left()), of(sum.right()));
        }
        return constructor(term);
    }

    private Type constructor(Term term) {
        if (term instanceof Document) {
            return Type.one(Type.DOCUMENTS);
        } else if (term instanceof Redirect) {
            return Type.EMPTY;
        } else if (term instanceof Element) {
            return Type.one(Type.ELEMENTS);
        } else if (term instanceof Attribute) {
            return Type.one(Type.ATTRIBUTES);
        } else if (term instanceof Text) {
            return Type.one(Type.TEXTS);
        } else if (term instanceof Withhold) {
            return Type.EMPTY;
        } else if (term instanceof Collect collect) {
            return of(collect.content());
        } else if (term instanceof Leaf leaf) {
            return Type.one(1 << leaf.kind());
        } else if (term instanceof Copy copy) {
            return Type.one(of(copy.node()).kinds() & Type.NODES);
        }
        Type input = of(((DeepCopy) term).input());
        return input.withKinds(input.kinds() | Type.TEXTS).withOrder(0);
    }
}
