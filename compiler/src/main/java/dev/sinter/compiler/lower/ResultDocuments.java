package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Tables;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lowers {@code xsl:result-document}. The output state is a part of the dynamic context, like the current mode. */
final class ResultDocuments {
    private final Lowering lowering;

    ResultDocuments(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A scope in temporary output state (XSLT 3.0, 25.2). */
    static Scope temporary(Scope scope) {
        Inherited outer = scope.inherited();
        return scope.with(
                outer.withOutput(outer.outputUri(), Terms.bool(scope.item().at(), true)));
    }

    Term lower(Instruction.ResultDocument document, Scope scope) {
        Location at = document.site().location();
        Term href = lowering.expressions.template(document.href(), "", at, scope);
        return Terms.let(Primitive.RESULT_URI.call(at, href), uri -> {
            Term result = Primitive.OPEN_RESULT.call(
                    at, scope.inherited().isTemporary(), new StringOf(at, uri, false), properties(document, scope));
            Scope inner = scope.with(scope.inherited().withOutput(uri, Terms.bool(at, false)));
            return new Redirect(at, result, lowering.instructions.lower(at, document.body(), inner));
        });
    }

    private Term properties(Instruction.ResultDocument document, Scope scope) {
        Location at = document.site().location();
        Term namespaces = new Constant(at, document.site().namespaces());
        Map<String, Term> overrides = new TreeMap<>();
        document.properties()
                .forEach((key, template) -> overrides.put(key, lowering.expressions.template(template, scope)));
        if (!document.characterMaps().isEmpty()) {
            String names = document.characterMaps().stream()
                    .map(name -> "Q{" + name.uri() + "}" + name.local())
                    .collect(Collectors.joining(" "));
            overrides.put("use-character-maps", Terms.string(at, names));
        }
        Term properties = Primitive.RESULT_PROPERTIES.call(at, definition(document, scope));
        for (Map.Entry<String, Term> override : overrides.entrySet()) {
            properties = Primitive.WITH_PROPERTY.call(
                    at, properties, Terms.string(at, override.getKey()), override.getValue(), namespaces);
        }
        ValueTemplate reference = document.parameterDocument();
        return reference == null
                ? properties
                : Primitive.WITH_PARAMETER_DOCUMENT.call(
                        at,
                        properties,
                        lowering.expressions.template(reference, scope),
                        Terms.string(at, document.site().baseUri()));
    }

    private Term definition(Instruction.ResultDocument document, Scope scope) {
        Site site = document.site();
        Map<String, Term> tables = new HashMap<>();
        lowering.stylesheet.scopeOf(site).outputDefinitions().forEach((name, key) -> {
            Map<String, String> properties = Objects.requireNonNull(
                    lowering.stylesheet.outputDefinitions().get(key));
            tables.put(name.clark(), Terms.string(site.location(), Tables.of(properties)));
        });
        Term unnamed = Objects.requireNonNull(tables.remove(""));
        ValueTemplate format = document.format();
        return format == null
                ? unnamed
                : lowering.lookups.byName(
                        site, lowering.expressions.template(format, scope), tables, "XTDE1460", "output definition");
    }
}
