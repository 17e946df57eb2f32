package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.TemplateRule;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Relation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The procedure of one mode: a switch on a node's kind and name, whose arms test what is left of each pattern. */
final class Dispatch {
    /** A rule of the mode. Its rank is its place among all the stylesheet's rules, best first. */
    private record Candidate(TemplateRule rule, int rank, NodeType test) {}

    /** Among the parameters, the focus comes before the list, and what is inherited before the range. */
    private static final int LIST = 3;

    private static final int RANGE = LIST + 1 + Inherited.NAMES.size();

    /** A rule for any name is tested in the arm of each name. With more names than this, the arms share its test. */
    private static final int MOST_COPIES = 8;

    private final Lowering lowering;
    private final Name mode;
    private final boolean ranged;
    private final Location at;
    private final List<Variable> parameters;
    private final List<Term> arguments;
    private final Term node;
    private final int number;
    private final boolean failsOnTies;
    private final boolean warnsOfTies;
    private boolean sharesTests;

    Dispatch(Lowering lowering, Name mode, boolean ranged) {
        this.lowering = lowering;
        this.mode = mode;
        this.ranged = ranged;
        this.at = lowering.stylesheet.site().location();
        this.parameters = parameters(ranged);
        this.arguments = Terms.refs(at, parameters);
        this.node = arguments.get(0);
        this.failsOnTies = lowering.stylesheet
                .modeProperty(mode, "on-multiple-match", "use-last")
                .equals("fail");
        this.warnsOfTies = lowering.stylesheet
                .modeProperty(mode, "warning-on-multiple-match", "no")
                .equals("yes");
        this.number = List.copyOf(lowering.stylesheet.modes()).indexOf(mode);
    }

    static List<Variable> parameters(boolean ranged) {
        List<String> names = new ArrayList<>(List.of("node", "position", "size", "parameters"));
        names.addAll(Inherited.NAMES);
        names.addAll(ranged ? List.of("from", "to") : List.of());
        return new ArrayList<>(names.stream().map(Variable::new).toList());
    }

    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        List<TemplateRule> rules = lowering.stylesheet.rules();
        for (int rank = 0; rank < rules.size(); rank++) {
            TemplateRule rule = rules.get(rank);
            if (rule.isIn(mode)) {
                candidates.add(new Candidate(rule, rank, Patterns.lastTest(rule.pattern())));
            }
        }
        return candidates;
    }

    Procedure forOtherItems(String name) {
        List<Candidate> candidates = candidates().stream()
                .filter(candidate -> Patterns.isPredicate(candidate.rule.pattern()))
                .toList();
        return new Procedure(at, name, parameters, true, firstMatch(candidates, 0, BuiltInRules.NO_NODE));
    }

    Procedure forNodes(String name) {
        List<Candidate> candidates = candidates();
        boolean needsTypes =
                Set.of("yes", "strict", "lax").contains(lowering.stylesheet.modeProperty(mode, "typed", "no"));
        List<NodeType> kinds = new ArrayList<>();
        List<Term> arms = new ArrayList<>();
        for (int kind = 0; kind < Kind.COUNT; kind++) {
            Term arm = needsTypes && (kind == Kind.ELEMENT || kind == Kind.ATTRIBUTE)
                    ? Terms.raise(at, "XTTE3100", "the mode takes only nodes that a schema has validated")
                    : ofKind(kind, candidates);
            if (!Terms.isEmpty(arm)) {
                kinds.add(NodeType.of(kind));
                arms.add(arm);
            }
        }
        return new Procedure(at, name, parameters, true, new TypeSwitch(at, node, kinds, arms, Terms.empty(at)));
    }

    private Term ofKind(int kind, List<Candidate> candidates) {
        Map<Name, List<Candidate>> byName = new LinkedHashMap<>();
        List<Candidate> others = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Name name = candidate.test.name();
            if ((candidate.test.kinds() & (1 << kind)) == 0) {
                continue;
            }
            if (name != null) {
                byName.computeIfAbsent(name, first -> new ArrayList<>(others)).add(candidate);
            } else {
                others.add(candidate);
                byName.values().forEach(named -> named.add(candidate));
            }
        }
        sharesTests = byName.size() > MOST_COPIES;
        List<NodeType> names = new ArrayList<>();
        List<Term> arms = new ArrayList<>();
        byName.forEach((name, named) -> {
            names.add(new NodeType(1 << kind, name.uri(), name.local()));
            arms.add(firstMatch(named, 0, kind));
        });
        Term otherwise = firstMatch(others, 0, kind);
        return names.isEmpty() ? otherwise : new TypeSwitch(at, node, names, arms, otherwise);
    }

    private Term firstMatch(List<Candidate> candidates, int index, int kind) {
        if (index == candidates.size()) {
            return new BuiltInRules(lowering, mode).forKind(kind, arguments.subList(0, RANGE));
        }
        Candidate candidate = candidates.get(index);
        Term test = matches(candidate);
        Term call = failsOnTies || warnsOfTies ? checkingTies(candidates, index) : call(candidate);
        return Terms.isBoolean(test, true)
                ? call
                : new If(call.at(), test, call, firstMatch(candidates, index + 1, kind));
    }

    private Term matches(Candidate candidate) {
        boolean isTrivial = candidate.rule.pattern() instanceof XPath.Step step
                && step.predicates().isEmpty();
        Term test = sharesTests && candidate.test.name() == null && !isTrivial
                ? new Invoke(at, sharedTest(candidate), List.of(node))
                : test(candidate, node);
        if (ranged) {
            Term rank = Terms.integer(at, candidate.rank);
            Term inRange = Terms.and(
                    Terms.compare(Relation.GE, rank, arguments.get(RANGE)),
                    Terms.compare(Relation.LT, rank, arguments.get(RANGE + 1)));
            test = Terms.and(inRange, test);
        }
        return test;
    }

    private Term test(Candidate candidate, Term item) {
        boolean passedTest = candidate.test.isNameless() || candidate.test.name() != null;
        return lowering.patterns.matches(candidate.rule.pattern(), item, passedTest, Scope.on(item, false));
    }

    private String sharedTest(Candidate candidate) {
        Location place = candidate.rule.template().site().location();
        return lowering.procedure("match", candidate.rank, "", name -> {
            Variable item = new Variable("node");
            return new Procedure(place, name, List.of(item), false, Terms.truth(test(candidate, new Ref(place, item))));
        });
    }

    /** Calls a rule that matches, but first reports if another template's of the same precedence and priority does too. */
    private Term checkingTies(List<Candidate> candidates, int index) {
        TemplateRule rule = candidates.get(index).rule;
        Term call = call(candidates.get(index));
        Location place = call.at();
        Term check = Terms.empty(place);
        for (Candidate later : candidates.subList(index + 1, candidates.size())) {
            TemplateRule other = later.rule;
            if (other.precedence() == rule.precedence()
                    && other.priority().compareTo(rule.priority()) == 0
                    && other.template() != rule.template()) {
                String message = "the rule at " + other.template().site().location() + " matches as well as this one";
                Primitive report = failsOnTies ? Primitive.RAISE : Primitive.WARN;
                check = new If(
                        place,
                        matches(later),
                        report.call(place, Terms.string(place, "XTDE0540"), Terms.string(place, message)),
                        check);
            }
        }
        return Terms.isEmpty(check) ? call : Terms.items(place, List.of(check, call));
    }

    private Term call(Candidate candidate) {
        TemplateRule rule = candidate.rule;
        List<TemplateRule> rules = lowering.stylesheet.rules();
        int lastOfRule = candidate.rank;
        while (rule.template().priority() != null
                && lastOfRule + 1 < rules.size()
                && rules.get(lastOfRule + 1).template() == rule.template()) {
            lastOfRule++;
        }
        Scope.Application application = new Scope.Application(
                Terms.integer(at, number),
                Terms.integer(at, lastOfRule),
                Terms.integer(at, firstRankBelow(rule.precedence())),
                Terms.integer(at, firstRankBelow(rule.lowestImported())),
                Inherited.of(arguments.subList(LIST + 1, RANGE)));
        Scope scope = Scope.on(node, false)
                .withFocus(node, arguments.get(1), arguments.get(2))
                .with(application);
        String procedure = lowering.templates.rule(rule.template());
        return new Invoke(
                rule.template().site().location(), procedure, scope.contextArguments(List.of(arguments.get(LIST))));
    }

    private int firstRankBelow(int precedence) {
        List<TemplateRule> rules = lowering.stylesheet.rules();
        int low = 0;
        for (int high = rules.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (rules.get(middle).precedence() < precedence) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
