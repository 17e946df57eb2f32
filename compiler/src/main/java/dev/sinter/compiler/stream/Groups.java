package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates the grouping of neighbours: each group is taken as soon as the next one starts. */
final class Groups {
    private final Translation translation;

    /** The cells that the loops keep results in. */
    private final List<Let> cells = new ArrayList<>();

    Groups(Translation translation) {
        this.translation = translation;
    }

    /** Null unless the variable is the population of such a grouping, unsorted and without {@code last()}. */
    @Nullable
    Term translate(Let population, Need need) {
        if (withoutCells(population.body()) instanceof For groups
                && groups.focus().size() == null
                && groups.input() instanceof Let grouper
                && grouper.body() instanceof Do making
                && making.body() instanceof Call made
                && Primitive.GROUPS.isCalledBy(made)
                && withoutCells(making.effect()) instanceof For pass
                && pass.focus().size() == null
                && pass.body() instanceof Call add
                && joinsNeighbours(add)) {
            return translate(population, groups, grouper, pass, need);
        }
        return null;
    }

    private Term withoutCells(Term term) {
        if (term instanceof Let let && let.value() instanceof Call call && Primitive.CELL.isCalledBy(call)) {
            cells.add(let);
            translation.bindings.noteCell(let.variable());
            return withoutCells(let.body());
        }
        return term;
    }

    private static boolean joinsNeighbours(Call add) {
        return Primitive.GROUP_ADJACENT.isCalledBy(add)
                || Primitive.GROUP_BETWEEN.isCalledBy(add)
                || (Primitive.GROUP_COMPOSITE.isCalledBy(add)
                        && Terms.isBoolean(add.arguments().get(3), true));
    }

    private Term translate(Let population, For groups, Let grouper, For pass, Need need) {
        Location at = population.at();
        Type type = translation.types.of(population.value());
        Term latest = new Ref(at, population.variable());
        Term state = new Ref(at, grouper.variable());
        Term items = translation.translate(
                population.value(), translation.variants.needs.of(population.variable()), Sink.LOOPED);
        Term add =
                translation.bindings.inLoop(Type.ANY, () -> translation.translate(pass.body(), Need.NAME, Sink.HELD));
        Term body =
                translation.bindings.inLoop(Type.ANY, () -> translation.translate(groups.body(), need, Sink.WRITTEN));
        Variable position = groups.focus().position();
        Term turn = position == null ? body : new Let(at, position, Primitive.GROUP_POSITION.call(at, state), body);
        Focus group = new Focus(groups.focus().item(), null, null);

        Term added = new Items(
                at,
                List.of(
                        Primitive.OFFER.call(
                                at, latest, new Ref(at, pass.focus().item())),
                        add));
        Term all = new Items(
                at,
                List.of(
                        new For(
                                at,
                                pass.focus(),
                                items,
                                new Do(at, added, new For(at, group, Primitive.FINISHED_GROUP.call(at, state), turn))),
                        new For(at, group, Primitive.GROUPS.call(at, state), turn)));
        all = new Let(at, grouper.variable(), translation.translate(grouper.value(), Need.NAME, Sink.HELD), all);
        for (Let cell : cells) {
            all = new Let(at, cell.variable(), cell.value(), all);
        }
        Routine standIn = Primitive.LATEST.routine().withResult(Type.any(type.kinds()));
        return new Let(at, population.variable(), new Call(at, standIn, List.of()), all);
    }
}
