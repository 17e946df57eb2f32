package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xslt.DeclarationParser;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.compiler.syntax.xslt.StaticScope;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the static variables and parameters of one package, in stylesheet tree order (XSLT 3.0, 9.6). */
final class StaticVariables {
    /** The level stands for the stylesheet level of the declaration. */
    private record Declared(SourceElement element, int level) {}

    private final Map<Name, Sequence> supplied;
    private final Map<Name, Declared> declared = new HashMap<>();
    private final Map<SourceElement, Declaration> declarations = new HashMap<>();
    private StaticExpressions scope;

    StaticVariables(Map<Name, Sequence> supplied, StaticExpressions scope) {
        this.supplied = supplied;
        this.scope = scope;
    }

    /** What a static expression sees at the place that has been reached. */
    StaticScope scope() {
        return scope;
    }

    /** The variable that a static declaration comes to at run time. Null for an element of any other kind. */
    @Nullable
    Declaration declarationOf(SourceElement element) {
        return declarations.get(element);
    }

    /**
     * Evaluates a declaration.
     *
     * @param openLevels the declaration's stylesheet level first, and then those that import it
     */
    void declare(SourceElement element, Deque<Integer> openLevels) {
        Binding written = DeclarationParser.staticBinding(element);
        Site site = written.site();
        Name name = written.name();
        boolean isParameter = element.kind().equals("param");
        Sequence given = isParameter ? supplied.get(name) : null;
        XPath select = given == null ? defaultOf(written) : Literals.of(given, site);
        if (select == null) {
            throw site.notImplemented("a node or a function as the supplied value of a static parameter");
        }
        Binding binding = Binding.of(site, name, Content.of(select), written.type());
        StaticExpressions extended =
                evaluate(binding, given != null ? "XTTE0590" : isParameter ? "XTDE0050" : "XTTE0570");
        Sequence value = Objects.requireNonNull(extended.find(name));

        Declared earlier = declared.get(name);
        int level = openLevels.getFirst();
        boolean isImported = earlier != null && !openLevels.contains(earlier.level);
        if (earlier != null
                && isImported
                && !(earlier.element.kind().equals(element.kind())
                        && areIdentical(Objects.requireNonNull(scope.find(name)), value))) {
            throw site.error(
                    "XTSE3450",
                    "the static $" + name + " disagrees with the one at "
                            + earlier.element.site().location());
        }
        if (earlier == null || isImported || earlier.level == level) {
            declared.put(name, new Declared(element, level));
            scope = extended;
        }
        // What cannot be written down is computed again by each transformation.
        XPath literal = Literals.ofSmall(value, site);
        Binding kept = literal == null ? binding : Binding.of(site, name, Content.of(literal), null);
        declarations.put(element, new Declaration.Global(site, kept, false));
    }

    private StaticExpressions evaluate(Binding binding, String typeErrorCode) {
        try {
            return scope.with(binding);
        } catch (SinterException error) {
            throw error.code().equals("XTTE0570") ? binding.site().error(typeErrorCode, error.description()) : error;
        }
    }

    private static XPath defaultOf(Binding binding) {
        Site site = binding.site();
        DeclaredType type = binding.type();
        if (binding.value().select() != null) {
            return binding.value().select();
        } else if (binding.required() || (type != null && !type.allowsEmpty())) {
            throw site.error(
                    binding.required() ? "XTDE0050" : "XTDE0700",
                    "no value is supplied for the required static parameter $" + binding.name());
        }
        return type == null ? new XPath.Literal(site, StringValue.of("")) : new XPath.Comma(site, List.of());
    }

    private static boolean areIdentical(Sequence left, Sequence right) {
        return left.size() == right.size()
                && IntStream.range(0, left.size())
                        .allMatch(i -> left.get(i) instanceof Atomic one
                                && right.get(i) instanceof Atomic other
                                && one.type() == other.type()
                                && one.string().equals(other.string())
                                && Comparisons.areSame(one, other));
    }
}
