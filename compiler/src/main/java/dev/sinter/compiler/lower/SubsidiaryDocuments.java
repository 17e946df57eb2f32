package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.OpenResult;
import dev.sinter.runtime.exec.ResultProperties;
import dev.sinter.runtime.exec.SubsidiaryResults;
import dev.sinter.runtime.exec.Tables;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Lowers {@code exsl:document}, Xalan's {@code redirect:write}, and their like. */
final class SubsidiaryDocuments {
    private static final Routine URI = routine("uri", 3, Type.STRING);
    private static final Routine OPEN = routine("open", 3, Type.opaque(OpenResult.class));
    private static final Routine KEEP_OPEN = routine("keepOpen", 3, Type.EMPTY);
    private static final Routine APPENDING = routine("appending", 2, Type.opaque(ResultProperties.class));
    private static final Routine CLOSE = routine("close", 2, Type.EMPTY);

    private final Lowering lowering;

    SubsidiaryDocuments(Lowering lowering) {
        this.lowering = lowering;
    }

    private static Routine routine(String name, int parameterCount, Type result) {
        return new Routine(Routine.find(SubsidiaryResults.class, name, parameterCount), result);
    }

    Term lower(Instruction.Subsidiary document, Scope scope) {
        lowering.hasEffects = true;
        Location at = document.site().location();
        boolean nests = document.action() == Instruction.FileAction.NEST;
        Term base = nests ? new StringOf(at, scope.inherited().outputUri(), false) : Terms.string(at, "");
        Term reference = lowering.expressions.template(document.href(), scope);
        return Terms.let(new Call(at, URI, List.of(reference, base)), uri -> switch (document.action()) {
            case OPEN -> new Call(at, KEEP_OPEN, List.of(uri, properties(document, scope)));
            case CLOSE -> new Call(at, CLOSE, List.of(uri));
            case NEST, WRITE -> {
                Scope inner = scope.with(
                        scope.inherited().withOutput(uri, scope.inherited().isTemporary()));
                Term result = new Call(at, OPEN, List.of(uri, properties(document, scope)));
                yield new Redirect(at, result, lowering.instructions.lower(at, document.body(), inner));
            }
        });
    }

    /** Only {@code exsl:document} does not start from {@code xsl:output}. */
    private Term properties(Instruction.Subsidiary document, Scope scope) {
        Location at = document.site().location();
        Map<String, String> defaults =
                document.action() == Instruction.FileAction.NEST ? Map.of() : lowering.stylesheet.outputProperties();
        Term properties = Primitive.RESULT_PROPERTIES.call(at, Terms.string(at, Tables.of(defaults)));
        for (Map.Entry<String, ValueTemplate> property : document.properties().entrySet()) {
            properties = Primitive.WITH_PROPERTY.call(
                    at,
                    properties,
                    Terms.string(at, property.getKey()),
                    lowering.expressions.template(property.getValue(), scope),
                    new Constant(at, document.site().namespaces()));
        }
        ValueTemplate append = document.append();
        return append == null
                ? properties
                : new Call(at, APPENDING, List.of(properties, lowering.expressions.template(append, scope)));
    }
}
