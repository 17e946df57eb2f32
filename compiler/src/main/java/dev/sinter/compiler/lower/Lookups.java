package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.link.ExsltModules;
import dev.sinter.compiler.link.FunctionLibrary;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xslt.ExtensionParser;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lowers the functions that take the name of something declared or built in. A literal name is looked up at once. */
final class Lookups {
    private final Lowering lowering;

    Lookups(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Chooses among a stylesheet's declarations, by an argument that gives a lexical name. */
    Term byName(Site site, Term lexical, Map<String, Term> choices, String code, String what) {
        Location at = site.location();
        return withExpandedName(site, lexical, "", code, name -> Terms.lookUpOrRaise(at, name, choices, code, what));
    }

    /** Gives a body the name as <code>{uri}local</code>: as a literal, where it can be known now. */
    private Term withExpandedName(Site site, Term lexical, String defaultUri, String code, UnaryOperator<Term> body) {
        Location at = site.location();
        String literal = Terms.literalString(lexical);
        Name name = literal == null ? null : site.namespaces().expand(XmlChars.trim(literal), defaultUri);
        if (name != null) {
            return body.apply(Terms.string(at, name.clark()));
        }
        Term text = lowering.libraryCalls.argument(site, lexical, Requirements.STRING, "a name");
        return Terms.let(
                Primitive.EXPANDED_NAME.call(
                        at,
                        text,
                        new Constant(at, site.namespaces()),
                        Terms.string(at, defaultUri),
                        Terms.string(at, code)),
                // A wrong name is an error even where there is nothing to choose from.
                expanded -> new Do(at, expanded, body.apply(expanded)));
    }

    Term functionAvailable(Site site, List<Term> arguments) {
        Location at = site.location();
        Map<String, Term> known = new HashMap<>();
        String literal = Terms.literalString(arguments.get(0));
        Name meant = literal == null ? null : site.namespaces().expand(XmlChars.trim(literal), Name.FUNCTIONS_URI);
        List<FunctionName> functions = meant == null
                ? lowering.stylesheet.availableFunctions(site)
                : lowering.stylesheet.availableFunctions(site, meant);
        functions.forEach(function -> {
            Name name = function.name();
            String suffix = arguments.size() == 1 ? "" : "#" + function.arity();
            boolean needsCompiler = ExsltModules.canonical(name).uri().equals(ExsltModules.DYNAMIC_URI);
            known.put(name.clark() + suffix, needsCompiler ? Primitive.CAN_EVALUATE.call(at) : Terms.bool(at, true));
        });
        return withExpandedName(site, arguments.get(0), Name.FUNCTIONS_URI, "XTDE1400", name -> {
            if (arguments.size() == 1) {
                return Terms.lookUp(name, known, Terms.bool(at, false));
            }

            return Terms.let(
                    lowering.libraryCalls.argument(site, arguments.get(1), Requirements.INTEGER, "an arity"), arity -> {
                        Term isConcat = Terms.lookUp(
                                name,
                                Map.of(FunctionLibrary.CONCAT.clark(), Terms.bool(at, true)),
                                Terms.bool(at, false));
                        Term key = new Join(at, List.of(name, Terms.string(at, "#"), new StringOf(at, arity, false)));
                        return new If(
                                at,
                                isConcat,
                                Terms.compare(Relation.GE, arity, Terms.integer(at, 2)),
                                Terms.let(key, wanted -> Terms.lookUp(wanted, known, Terms.bool(at, false))));
                    });
        });
    }

    Term elementAvailable(Site site, Term lexical) {
        Location at = site.location();
        Map<String, Term> known = new HashMap<>();
        List<Name> names = new ArrayList<>(
                lowering.isLegacy(site)
                        ? FunctionLibrary.availableInstructions()
                        : FunctionLibrary.availableElements());
        names.addAll(ExtensionParser.builtInElements());
        names.addAll(lowering.stylesheet.extensions().elements().keySet());
        for (Name name : names) {
            known.put(name.clark(), Terms.bool(at, true));
        }
        String defaultUri = Objects.requireNonNull(site.namespaces().uriOf(""));
        return withExpandedName(
                site, lexical, defaultUri, "XTDE1440", name -> Terms.lookUp(name, known, Terms.bool(at, false)));
    }

    Term typeAvailable(Site site, Term lexical) {
        Location at = site.location();
        Map<String, Term> known = new HashMap<>();
        Stream.concat(
                        Arrays.stream(AtomicType.values()).map(AtomicType::localName),
                        Stream.of("anyType", "anySimpleType", "untyped", "ENTITIES", "IDREFS", "NMTOKENS"))
                .forEach(local -> known.put(new Name("", Name.SCHEMA_URI, local).clark(), Terms.bool(at, true)));
        return withExpandedName(
                site, lexical, "", "XTDE1428", name -> Terms.lookUp(name, known, Terms.bool(at, false)));
    }
}
