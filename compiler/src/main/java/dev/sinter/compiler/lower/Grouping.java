package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.RequiredType;
import java.util.Objects;
import java.util.function.Function;

/** Lowers {@code xsl:for-each-group} and {@code xsl:analyze-string}: one pass makes the parts, and a loop takes them. */
final class Grouping {
    private static final RequiredType ONE_KEY = new RequiredType(AtomicType.ANY_ATOMIC, 1, 1);
    private static final RequiredType SOME_ITEMS = new RequiredType(null, 1, Requirements.ANY_NUMBER);

    private final Lowering lowering;

    Grouping(Lowering lowering) {
        this.lowering = lowering;
    }

    Term forEachGroup(Instruction.ForEachGroup instruction, Scope scope) {
        Location at = instruction.site().location();
        return Terms.let(lowering.expressions.lower(instruction.select(), scope), population -> {
            Term groups = lowering.sorting.sorted(
                    groups(instruction, population, scope),
                    instruction.sort(),
                    scope,
                    (onGroup, key) -> within(instruction, population, onGroup, key));
            Focus focus = Focus.full();
            Term body = within(
                    instruction,
                    population,
                    scope.withFocus(at, focus),
                    inner -> lowering.instructions.lower(at, instruction.body(), inner));
            return new For(at, focus, groups, body);
        });
    }

    /** Given a scope whose item is a group, gives a body the scope in which that is the current group. */
    private static Term within(
            Instruction.ForEachGroup instruction, Term population, Scope onGroup, Function<Scope, Term> body) {
        Term group = onGroup.item();
        Location at = group.at();
        return Terms.let(
                Primitive.GROUP_MEMBERS.call(at, group, population),
                members -> Terms.let(
                        (instruction.isComposite() ? Primitive.GROUP_KEYS : Primitive.GROUP_KEY).call(at, group),
                        key -> Terms.let(new First(at, members), initial -> {
                            Scope inner = onGroup.withFocus(initial, onGroup.position(), onGroup.size())
                                    .asCurrent();
                            return body.apply(inner.with(inner.inherited().withGroup(members, key)));
                        })));
    }

    private Term groups(Instruction.ForEachGroup instruction, Term population, Scope scope) {
        Site site = instruction.site();
        Location at = site.location();
        Term uri = lowering.expressions.template(instruction.collation(), site.defaultCollation(), at, scope);
        return Terms.let(
                Primitive.GROUPER.call(at, population, Requirements.collation(uri, site, "XTDE1110")), grouper -> {
                    Focus focus = Focus.full();
                    Term pass = new For(
                            at,
                            focus,
                            population,
                            add(instruction, grouper, scope.withFocus(at, focus).asCurrent()));
                    return new Do(at, pass, Primitive.GROUPS.call(at, grouper));
                });
    }

    private Term add(Instruction.ForEachGroup instruction, Term grouper, Scope scope) {
        Location at = instruction.site().location();
        Term position = scope.position();
        if (instruction.key() != null) {
            Term keys = lowering.expressions.lower(instruction.key(), scope);
            if (instruction.isComposite()) {
                Term isAdjacent = Terms.bool(at, instruction.kind() == Instruction.GroupingKind.ADJACENT);
                return Primitive.GROUP_COMPOSITE.call(at, grouper, position, Terms.atomize(keys), isAdjacent);
            }
            return instruction.kind() == Instruction.GroupingKind.BY
                    ? Terms.forEach(Terms.atomize(keys), key -> Primitive.GROUP_BY.call(at, grouper, position, key))
                    : Primitive.GROUP_ADJACENT.call(
                            at,
                            grouper,
                            position,
                            new Check(at, keys, ONE_KEY, true, "XTTE1100", "the key of group-adjacent"));
        }
        Term matches =
                lowering.patterns.matchesItem(Objects.requireNonNull(instruction.pattern()), scope.item(), scope);
        Term no = Terms.bool(at, false);
        boolean starts = instruction.kind() == Instruction.GroupingKind.STARTING_WITH;
        return Primitive.GROUP_BETWEEN.call(at, grouper, position, starts ? matches : no, starts ? no : matches);
    }

    static Term currentGroup(Location at, Scope scope) {
        return new Check(at, scope.inherited().group(), SOME_ITEMS, false, "XTDE1061", "the current group");
    }

    static Term currentKey(Location at, Scope scope) {
        return Terms.atomizable(new Check(
                at, scope.inherited().key(), Requirements.ITEM, false, "XTDE1071", "the current grouping key"));
    }

    Term analyzeString(Instruction.AnalyzeString instruction, Scope scope) {
        Site site = instruction.site();
        Location at = site.location();
        Term input = lowering.libraryCalls.argument(
                site,
                lowering.expressions.lower(instruction.select(), scope),
                new RequiredType(AtomicType.STRING, 0, 1),
                "the select of xsl:analyze-string");
        Term segments = Primitive.ANALYZE.call(
                at,
                input,
                lowering.expressions.template(instruction.regex(), scope),
                lowering.expressions.template(instruction.flags(), "", at, scope));
        Focus focus = Focus.full();
        Scope onSegment = scope.withFocus(at, focus);
        Term segment = onSegment.item();
        return new For(at, focus, segments, Terms.let(new StringOf(at, segment, false), text -> {
            Scope inner = onSegment
                    .withFocus(text, onSegment.position(), onSegment.size())
                    .asCurrent();
            inner = inner.with(inner.inherited().withSegment(segment));
            return new If(
                    at,
                    Primitive.IS_MATCH.call(at, segment),
                    lowering.instructions.lower(at, instruction.matching(), inner),
                    lowering.instructions.lower(at, instruction.nonMatching(), inner));
        }));
    }
}
