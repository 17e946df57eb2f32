package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers the instructions that raise, report and catch errors. */
final class Diagnostics {
    private final Lowering lowering;

    Diagnostics(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The result is collected before any of it is written, so there is never an output to roll back. */
    Term attempt(Instruction.Try attempt, Scope scope) {
        Location at = attempt.site().location();
        Term value = Variables.based(lowering.instructions.lower(at, attempt.value(), scope), attempt.site());
        return recover(value, error -> {
            Term chain = Primitive.RAISE_AGAIN.call(at, error);
            for (int i = attempt.catches().size() - 1; i >= 0; i--) {
                Instruction.Catch handler = attempt.catches().get(i);
                Term applies = Terms.bool(at, false);
                for (ItemTest.NodeTest test : handler.errors()) {
                    Term names = new Constant(at, new NodeType(Type.ELEMENTS, test.uri(), test.local()));
                    applies = Terms.or(applies, Primitive.ERROR_MATCHES.call(at, error, names));
                }
                chain = new If(at, applies, handler(handler, error, scope), chain);
            }
            return chain;
        });
    }

    private Term handler(Instruction.Catch handler, Term error, Scope scope) {
        Location at = handler.site().location();
        List<Variable> variables = new ArrayList<>();
        Scope inner = scope;
        for (Name name : Instruction.Catch.VARIABLES) {
            variables.add(new Variable(name.local()));
            inner = inner.with(name, variables.get(variables.size() - 1));
        }
        Term body = lowering.instructions.lower(at, handler.value(), inner);
        for (Variable variable : variables) {
            body = new Let(
                    at, variable, Primitive.ERROR_PROPERTY.call(at, error, Terms.string(at, variable.name())), body);
        }
        return body;
    }

    private static Term recover(Term value, UnaryOperator<Term> handler) {
        Location at = value.at();
        Variable fault = new Variable("fault");
        return new Recover(at, value, fault, Terms.let(Primitive.CAUGHT.call(at, new Ref(at, fault)), handler));
    }

    Term message(Instruction.Message message, Scope scope) {
        Site site = message.site();
        Location at = site.location();
        Term terminates = Requirements.yesOrNo(lowering.expressions.template(message.terminate(), "no", at, scope));
        return Terms.let(
                document(site, message.value(), scope),
                said -> new If(
                        at,
                        terminates,
                        terminate(site, said, message.errorCode(), "XTMM9000", scope),
                        Primitive.MESSAGE.call(at, said)));
    }

    Term assertion(Instruction.Assert assertion, Scope scope) {
        Site site = assertion.site();
        Location at = site.location();
        Term test = Terms.truth(lowering.expressions.lower(assertion.test(), scope));
        Term holds =
                recover(test, error -> new Do(at, Primitive.ERROR_AS_MESSAGE.call(at, error), Terms.bool(at, false)));
        Term failure =
                terminate(site, document(site, assertion.value(), scope), assertion.errorCode(), "XTMM9001", scope);
        return new If(at, holds, Terms.empty(at), failure);
    }

    private Term terminate(Site site, Term document, @Nullable ValueTemplate code, String otherwise, Scope scope) {
        Location at = site.location();
        return Primitive.TERMINATE.call(
                at,
                document,
                lowering.expressions.template(code, "", at, scope),
                new Constant(at, site.namespaces()),
                Terms.string(at, otherwise));
    }

    /** An error in a message is its text (XSLT 3.0, 23.1). */
    private Term document(Site site, Content content, Scope scope) {
        Location at = site.location();
        Term selected =
                content.select() == null ? Terms.empty(at) : lowering.expressions.lower(content.select(), scope);
        Term text = Terms.items(at, List.of(selected, lowering.instructions.lower(at, content.body(), scope)));
        Term document = new Document(at, text, site.baseUri());
        return lowering.isLegacy(site)
                ? document
                : recover(
                        document,
                        error -> new Document(
                                at, new Text(at, Primitive.ERROR_AS_MESSAGE.call(at, error), false), site.baseUri()));
    }
}
