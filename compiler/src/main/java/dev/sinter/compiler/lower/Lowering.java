package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The lowering of one stylesheet: the families of construct, which call one another, and the procedures that they make. */
public final class Lowering {
    final LinkedStylesheet stylesheet;
    final Expressions expressions = new Expressions(this);
    final Paths paths = new Paths(this);
    final Operators operators = new Operators(this);
    final FunctionCalls functionCalls = new FunctionCalls(this);
    final Lookups lookups = new Lookups(this);
    final LibraryCalls libraryCalls = new LibraryCalls(this);
    final Patterns patterns = new Patterns(this);
    final Instructions instructions = new Instructions(this);
    final Constructors constructors = new Constructors(this);
    final Variables variables = new Variables(this);
    final Templates templates = new Templates(this);
    final Modes modes = new Modes(this);
    final Keys keys = new Keys(this);
    final Sorting sorting = new Sorting(this);
    final Grouping grouping = new Grouping(this);
    final Counting counting = new Counting(this);
    final Closures closures = new Closures(this);
    final Containers containers = new Containers(this);
    final Iterations iterations = new Iterations(this);
    final Diagnostics diagnostics = new Diagnostics(this);
    final AccumulatorRules accumulators = new AccumulatorRules(this);
    final Starts starts = new Starts(this);

    /** Whether an extension has been lowered, which may be there for its effect. */
    boolean hasEffects;

    /** The local variables and the template parameters that the stylesheet declares. */
    final List<Variable> declaredVariables = new ArrayList<>();

    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<String, Integer> namesTaken = new HashMap<>();
    private final Deque<Supplier<Procedure>> undefined = new ArrayDeque<>();

    private Lowering(LinkedStylesheet stylesheet) {
        this.stylesheet = stylesheet;
    }

    public static Unit lower(LinkedStylesheet stylesheet) {
        return new Lowering(stylesheet).unit();
    }

    private Unit unit() {
        Location at = stylesheet.site().location();
        Procedure globals = variables.entry(at);
        List<Procedure> procedures = new ArrayList<>(List.of(
                starts.applyTemplates(at),
                starts.callTemplate(at),
                closures.finder(at),
                globals,
                keys.entry(at),
                accumulators.entry(at)));
        procedures.addAll(1, starts.stream(at));
        while (!undefined.isEmpty()) {
            procedures.add(undefined.removeFirst().get());
        }
        procedures.add(closures.entry(at));
        Unit.Facts facts = new Unit.Facts(
                at.systemId(),
                stylesheet.spaceRules(),
                stylesheet.outputProperties(),
                stylesheet.globals().size(),
                stylesheet.keys().size(),
                stylesheet.recovers(),
                Descriptions.of(stylesheet));
        return Unit.of(
                hasEffects ? EagerVariables.apply(procedures, Set.copyOf(declaredVariables)) : procedures, facts);
    }

    /**
     * The name of the procedure for something, which is defined later, and once.
     *
     * @param key tells it from the others of its family
     * @param hint goes into the name, for those who read a stack trace
     */
    String procedure(String family, Object key, String hint, Function<String, Procedure> definition) {
        return names.computeIfAbsent(List.of(family, key), first -> {
            StringBuilder stem = new StringBuilder(family).append(hint.isEmpty() ? "" : "_");
            hint.chars().limit(40).forEach(c -> stem.append(Character.isLetterOrDigit(c) ? (char) c : '_'));
            int number = namesTaken.merge(stem.toString(), 1, Integer::sum);
            String name = number == 1 ? stem.toString() : stem + "-" + number;
            undefined.add(() -> definition.apply(name));
            return name;
        });
    }

    /** Whether to do here what XSLT 1.0 engines do, where that is not what XSLT 3.0's compatibility mode does. */
    boolean isLegacy(Site site) {
        return stylesheet.recovers() && site.isBackwardsCompatible();
    }

    /** The string of a value's first item. */
    Term string(Site site, Term value) {
        return new StringOf(site.location(), value, isLegacy(site));
    }
}
