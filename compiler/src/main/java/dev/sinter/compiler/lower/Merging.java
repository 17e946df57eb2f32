package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.SortKey;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lowers {@code xsl:merge}: a pass over each input gives its items and keys to a merger, and a loop takes the groups. */
final class Merging {
    /** The group is an item. */
    record Current(Term group, List<String> sources) {}

    private static final RequiredType URIS = new RequiredType(AtomicType.STRING, 0, Requirements.ANY_NUMBER);

    private final Lowering lowering;

    Merging(Lowering lowering) {
        this.lowering = lowering;
    }

    Term merge(Instruction.Merge merge, Scope scope) {
        Location at = merge.site().location();
        Term groups = Terms.let(Primitive.MERGER.call(at), merger -> {
            List<Term> steps = new ArrayList<>();
            for (Instruction.MergeSource source : merge.sources()) {
                for (int i = 0; i < source.keys().size(); i++) {
                    Term rule = lowering.sorting.rule(source.keys().get(i), scope);
                    steps.add(Primitive.MERGE_RULE.call(rule.at(), merger, Terms.integer(at, i), rule));
                }
            }
            merge.sources().forEach(source -> steps.add(inputs(source, merger, scope)));
            return new Do(at, new Items(at, steps), Primitive.MERGE_GROUPS.call(at, merger));
        });
        List<String> sources = merge.sources().stream()
                .map(Instruction.MergeSource::name)
                .filter(Objects::nonNull)
                .toList();
        Focus focus = Focus.full();
        Scope onGroup = scope.withFocus(at, focus);
        Term members = Primitive.MERGE_MEMBERS.call(at, onGroup.item(), Terms.string(at, ""));
        return new For(at, focus, groups, Terms.let(new First(at, members), initial -> {
            Scope inner = onGroup.withFocus(initial, onGroup.position(), onGroup.size())
                    .asCurrent()
                    .with(new Current(onGroup.item(), sources));
            return lowering.instructions.lower(at, merge.action(), inner);
        }));
    }

    private Term inputs(Instruction.MergeSource source, Term merger, Scope scope) {
        Site site = source.site();
        Location at = site.location();
        Term anchors;
        if (source.forEachItem() != null) {
            anchors = lowering.expressions.lower(source.forEachItem(), scope);
        } else if (source.forEachSource() != null) {
            Term uris = lowering.expressions.lower(source.forEachSource(), scope);
            anchors = Terms.forEach(
                    new Check(at, uris, URIS, true, "XPTY0004", "for-each-source"),
                    uri -> lowering.accumulators.document(site, uri, source.accumulators()));
        } else {
            return input(source, merger, scope);
        }
        Focus focus = Focus.full();
        return new For(
                at,
                focus,
                anchors,
                input(source, merger, scope.withFocus(at, focus).asCurrent()));
    }

    private Term input(Instruction.MergeSource source, Term merger, Scope scope) {
        Site site = source.site();
        Location at = site.location();
        Term selected = lowering.expressions.lower(source.select(), scope);
        if (source.isStreamable()) {
            selected = lowering.functionCalls.call(
                    site, new Name("", Name.FUNCTIONS_URI, "snapshot"), List.of(selected), scope);
        }
        Term pass = Terms.forEach(selected, item -> {
            Term name = Terms.string(at, Objects.requireNonNullElse(source.name(), ""));
            List<Term> steps = new ArrayList<>(List.of(Primitive.MERGE_ADD.call(at, merger, name, item)));
            for (SortKey key : source.keys()) {
                Term value = key.key().isAbsent()
                        ? item
                        : lowering.instructions.lower(at, key.key(), ResultDocuments.temporary(scope.at(item)));
                steps.add(Primitive.MERGE_ADD_KEY.call(key.site().location(), merger, Terms.atomize(value)));
            }
            return new Items(at, steps);
        });
        Term end = Primitive.MERGE_END_INPUT.call(at, merger, Terms.bool(at, !source.sortsBeforeMerge()));
        return new Items(at, List.of(pass, end));
    }

    static Term currentGroup(Location at, List<Term> arguments, Scope scope) {
        Current current = scope.merge();
        if (current == null) {
            return Terms.raise(at, "XTDE3480", "there is a current merge group only within xsl:merge-action");
        } else if (arguments.isEmpty()) {
            return Primitive.MERGE_MEMBERS.call(at, current.group, Terms.string(at, ""));
        }
        Map<String, Term> choices = new HashMap<>();
        for (String source : current.sources) {
            choices.put(source, Primitive.MERGE_MEMBERS.call(at, current.group, Terms.string(at, source)));
        }
        Term name = new Check(at, arguments.get(0), Requirements.STRING, true, "XPTY0004", "the name of a source");
        return Terms.let(
                new StringOf(at, name, false),
                key -> Terms.lookUpOrRaise(at, key, choices, "XTDE3490", "merge source"));
    }

    static Term currentKey(Location at, Scope scope) {
        Current current = scope.merge();
        return current == null
                ? Terms.raise(at, "XTDE3510", "there is a current merge key only within xsl:merge-action")
                : Primitive.MERGE_KEY.call(at, current.group);
    }
}
