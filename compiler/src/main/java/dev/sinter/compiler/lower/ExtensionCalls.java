package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.JavaCall;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.link.ExtensionLibrary;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.extension.JavaCalls;
import dev.sinter.runtime.extension.JavaMember;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lowers the functions and instructions that Java code provides. */
final class ExtensionCalls {
    private static final Routine UNBRIDGED =
            new Routine(Routine.find(JavaCalls.class, JavaCall.PLACEHOLDER, 1), Type.ANY);

    private final Lowering lowering;

    ExtensionCalls(Lowering lowering) {
        this.lowering = lowering;
    }

    Term call(Site site, Name name, ExtensionLibrary.Target target, List<Term> given) {
        lowering.hasEffects = true;
        JavaCall call = new JavaCall(
                name.lexical(),
                target.owner(),
                target.memberName(),
                target.members(),
                site.isBackwardsCompatible(),
                !target.isRegistered());
        List<Term> arguments = new ArrayList<>(given);
        arguments.add(0, new Constant(site.location(), call));
        Type result = target.members().stream()
                .map(ExtensionCalls::resultOf)
                .reduce(Type::union)
                .orElse(Type.ANY);
        return new Call(site.location(), UNBRIDGED.withResult(result), arguments);
    }

    private static Type resultOf(JavaMember member) {
        return switch (member.result().getName()) {
            case "boolean" -> Type.BOOLEAN;
            case "double" -> Type.DOUBLE;
            case "int", "short", "byte" -> Type.one(Type.INTS | Type.LONGS);
            case "long" -> Type.one(Type.INTEGERS);
            case "java.lang.String" -> Type.optional(Type.STRINGS);
            default -> Type.ANY;
        };
    }

    Term instruction(Instruction.Extension element, Scope scope) {
        Site site = element.site();
        Location at = site.location();
        ExtensionLibrary.Target target =
                lowering.stylesheet.extensions().elements().get(element.name());
        if (target == null) {
            return debug(site, scope);
        }
        List<Term> arguments = new ArrayList<>();
        for (Class<?> parameter : target.members().get(0).parameters()) {
            if (parameter == Map.class) {
                arguments.add(attributes(element, scope));
            } else if (parameter == dev.sinter.Document.class) {
                Term content = lowering.instructions.lower(at, element.body(), ResultDocuments.temporary(scope));
                arguments.add(new Term.Document(at, content, site.baseUri()));
            } else {
                arguments.add(scope.item());
            }
        }
        return new DeepCopy(at, call(site, element.name(), target, arguments), true, true);
    }

    /** Reports each local variable, as {@code trace()} does. */
    private Term debug(Site site, Scope scope) {
        Location at = site.location();
        Term reports = Terms.empty(at);
        for (Scope.Local local = scope.locals(); local != null; local = local.outer()) {
            List<Term> arguments = List.of(new Ref(at, local.variable()), Terms.string(at, "$" + local.name()));
            reports = new Do(
                    at,
                    lowering.functionCalls.call(site, new Name("", Name.FUNCTIONS_URI, "trace"), arguments, scope),
                    reports);
        }
        return reports;
    }

    private Term attributes(Instruction.Extension element, Scope scope) {
        Location at = element.site().location();
        Term map = Primitive.EMPTY_MAP.call(at);
        for (Map.Entry<String, ValueTemplate> attribute : element.attributes().entrySet()) {
            map = Containers.with(
                    map,
                    Terms.string(at, attribute.getKey()),
                    lowering.expressions.template(attribute.getValue(), scope));
        }
        return map;
    }
}
