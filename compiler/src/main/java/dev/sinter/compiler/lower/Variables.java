package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lowers the values of variables and parameters, and the references to them. Each global is a procedure. */
final class Variables {
    private final Lowering lowering;
    private final Map<Name, Integer> numbers = new HashMap<>();

    Variables(Lowering lowering) {
        this.lowering = lowering;
    }

    /** XSLT 3.0, 9.3. The code is that of the error if the value is not of the declared type. */
    Term value(Binding binding, String code, Scope scope) {
        Site site = binding.site();
        Location at = site.location();
        Term value = lowering.instructions.lower(at, binding.value(), ResultDocuments.temporary(scope));
        if (binding.type() != null) {
            return converted(binding.value().select() == null ? based(value, site) : value, binding, code);
        } else if (binding.value().isAbsent()) {
            return Terms.string(at, "");
        }
        return binding.value().select() != null ? value : new Document(at, value, site.baseUri());
    }

    /** New nodes without a parent have their module's URI as their base, unless {@code xml:base} says otherwise. */
    static Term based(Term content, Site site) {
        return site.baseUri().equals(site.location().systemId())
                ? content
                : new Collect(site.location(), content, site.baseUri());
    }

    /** Starts a run, which fails at once if a required stylesheet parameter is missing. */
    Term requiringParameters(Term run) {
        Term checked = run;
        for (Declaration.Global global : lowering.stylesheet.globals().values()) {
            Location at = global.site().location();
            if (global.isParameter() && global.binding().required()) {
                Term isSupplied = Primitive.HAS_PARAMETER.call(
                        at, new Constant(at, global.binding().name()));
                checked = new If(at, isSupplied, checked, missing(at, global.binding(), "XTDE0050"));
            }
        }
        return checked;
    }

    static Term converted(Term value, Binding binding, String code) {
        return Requirements.converted(value, binding.type(), binding.site(), code, "$" + binding.name());
    }

    /** Whether a parameter must be supplied: it says so, or its type does not admit the default of none. */
    static boolean isMandatory(Binding parameter) {
        return parameter.required()
                || (parameter.type() != null
                        && parameter.value().isAbsent()
                        && Requirements.of(parameter.type()).fewest() > 0);
    }

    static Term missing(Location at, Binding parameter, String code) {
        return Terms.raise(at, code, "no value is supplied for the required parameter $" + parameter.name());
    }

    Term reference(Site site, Name written, Scope scope) {
        Location at = site.location();
        Variable local = scope.find(written);
        if (local != null) {
            return new Ref(at, local);
        }
        Name name = lowering.stylesheet.scopeOf(site).global(written);
        Declaration.Global global =
                Objects.requireNonNull(lowering.stylesheet.globals().get(name));
        Binding binding = global.binding();
        if (!global.isParameter()
                && binding.type() == null
                && binding.value().select() instanceof XPath.Literal literal) {
            return new Literal(at, literal.value());
        }
        return new Global(at, Objects.requireNonNull(numbers.get(name)), procedure(name, global));
    }

    Procedure entry(Location at) {
        List<Term> evaluations = new ArrayList<>();
        lowering.stylesheet.globals().forEach((name, global) -> {
            numbers.put(name, evaluations.size());
            evaluations.add(new Invoke(global.site().location(), procedure(name, global), List.of()));
        });
        return Entry.EVALUATE_GLOBAL.define(at, wanted -> Terms.select(wanted.get(0), evaluations));
    }

    private String procedure(Name name, Declaration.Global global) {
        return lowering.procedure("global", name, name.local(), procedure -> {
            Location at = global.site().location();
            Term value = lowering.stylesheet.isInLibrary(global.site())
                    ? globalValue(global, Scope.withoutFocus(at))
                    : Terms.let(lowering.starts.contextItem(at), source -> globalValue(global, Scope.on(source, true)));
            return new Procedure(at, procedure, List.of(), false, value);
        });
    }

    private Term globalValue(Declaration.Global global, Scope scope) {
        Binding binding = global.binding();
        if (!global.isParameter()) {
            return value(binding, "XTTE0570", scope);
        }
        Location at = global.site().location();
        Term name = new Constant(at, binding.name());
        return new If(
                at,
                Primitive.HAS_PARAMETER.call(at, name),
                converted(Primitive.PARAMETER.call(at, name), binding, "XTTE0590"),
                isMandatory(binding) ? missing(at, binding, "XTDE0050") : value(binding, "XTTE0600", scope));
    }
}
