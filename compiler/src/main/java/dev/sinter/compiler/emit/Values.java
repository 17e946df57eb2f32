package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.IntegerValue;
import java.net.URI;

/** Emits a term for its value. The locals that the value reads live until the enclosing statement ends. */
final class Values {
    private final Body body;

    Values(Body body) {
        this.body = body;
    }

    Value as(Shape shape, Term term) {
        if (shape == Shape.SEQUENCE && term instanceof Literal literal) {
            return boxedLiteral(literal);
        }
        return body.conversions.to(shape, of(term));
    }

    Operand boxed(Term term) {
        return as(Shape.SEQUENCE, term).operand();
    }

    /** The value of a term that gives exactly one node, to be pushed many times. */
    Value node(Term term) {
        return body.conversions.stable(as(Shape.NODE, term));
    }

    /** The value, in whatever shape comes cheapest. */
    Value of(Term whole) {
        Term term = body.control.enter(whole);
        if (term instanceof Ref ref) {
            return body.read(ref.variable());
        } else if (term instanceof Literal literal) {
            return literal(literal);
        } else if (term instanceof Constant constant) {
            return Value.stable(Shape.OPAQUE, body.code.constant(constant.value()));
        } else if (term instanceof Compare || term instanceof Exists || term instanceof Try) {
            return body.tests.value(term);
        } else if (Control.branches(term)) {
            return chosen(term);
        } else if (term instanceof Recover recover) {
            return recovered(recover);
        } else if (term instanceof Document document) {
            return body.constructors.document(document);
        } else if (term instanceof Redirect redirect) {
            return body.constructors.redirect(redirect);
        } else if (body.constructors.isWritten(term)) {
            return body.constructors.collected(term, term.at().systemId());
        } else if (term instanceof Collect collect) {
            return body.constructors.collected(collect.content(), collect.baseUri());
        }
        return operation(term);
    }

    private Value operation(Term term) {
        if (term instanceof Call call) {
            return body.calls.call(call);
        } else if (term instanceof Invoke invoke) {
            return body.calls.invoke(invoke);
        } else if (term instanceof Cached cached) {
            return body.calls.cached(cached);
        } else if (term instanceof Global global) {
            return body.calls.global(global);
        } else if (term instanceof WithParameter with) {
            return body.calls.withParameter(with);
        } else if (term instanceof StringOf || term instanceof Join || term instanceof SimpleContent) {
            return Value.once(Shape.STRING, body.strings.of(term));
        } else if (term instanceof NumberOf number) {
            return Value.once(Shape.DOUBLE, body.conversions.number(body.sequences.leading(number.input())));
        } else if (term instanceof Calculate sum) {
            return body.operators.calculate(sum);
        } else if (term instanceof Atomize atomize) {
            return body.operators.atomize(atomize);
        } else if (term instanceof Check check) {
            return body.operators.check(check);
        }
        return body.sequences.value(term);
    }

    private Value chosen(Term term) {
        Slot result = Slot.allocate(body.code, body.type(term));
        assign(result, term);
        return result.value();
    }

    private Value recovered(Recover recover) {
        Slot result = Slot.allocate(body.code, body.type(recover));
        body.code.guard(() -> assign(result, recover.value()), Fault.class, fault -> {
            body.bind(recover.fault(), Value.stable(Shape.OPAQUE, fault));
            assign(result, recover.handler());
        });
        return result.value();
    }

    private void assign(Slot result, Term term) {
        body.control.branch(
                term,
                alternative -> result.set(
                        Terms.isEmpty(alternative)
                                ? body.conversions.nothing(result.shape())
                                : as(result.shape(), alternative)));
    }

    private Value literal(Literal literal) {
        Code code = body.code;
        Atomic value = literal.value();
        Shape shape = Shape.of(body.type(literal));
        return switch (shape) {
            case BOOLEAN -> Value.stable(shape, code.bool(value.isTrue()));
            case LONG -> Value.stable(shape, code.number(((IntegerValue) value).longValue()));
            case DOUBLE -> Value.stable(shape, code.number(value.number()));
            case STRING, UNTYPED, URI -> Value.stable(shape, code.string(value.string()));
            default -> boxedLiteral(literal);
        };
    }

    private Value boxedLiteral(Literal literal) {
        return Value.stable(Shape.SEQUENCE, body.code.constant(literal.value()));
    }
}
