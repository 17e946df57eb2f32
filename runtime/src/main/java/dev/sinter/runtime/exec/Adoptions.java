package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings values from outside into one run, whose trees all have its vocabulary and a place in its document order. */
final class Adoptions {
    private final Run run;
    private final Map<Tree, Forest.View> sources = new HashMap<>();
    private final Map<Tree, Forest.View> views = new HashMap<>();

    Adoptions(Run run) {
        this.run = run;
    }

    /** Whitespace is stripped, as from any source document. */
    Tree document(Tree document) {
        return Objects.requireNonNull(sourceView(document).node(0)).tree();
    }

    /** The same for any items. Text that is stripped is left out (XSLT 3.0, 4.4.2). */
    Sequence source(Sequence value, @Nullable Run origin) {
        ItemList items = new ItemList();
        for (int i = 0; i < value.size(); i++) {
            Item item = value.get(i);
            items.addAll(Sequence.ofNullable(
                    item instanceof Node node ? sourceView(node.tree()).node(node.index()) : item(item, origin)));
        }
        return items.size() == 1 ? items.get(0) : items;
    }

    private Forest.View sourceView(Tree tree) {
        Map<Tree, Forest.View> known = run.forest().stripsAny() ? sources : views;
        Forest.View view = known.get(tree);
        if (view == null) {
            view = run.forest().sourceView(tree);
            known.put(tree, view);
        }
        return view;
    }

    Sequence value(Sequence value, @Nullable Run origin) {
        if (value.size() == 1) {
            return item(value.get(0), origin);
        }
        ItemList items = new ItemList();
        for (int i = 0; i < value.size(); i++) {
            items.add(item(value.get(i), origin));
        }
        return items;
    }

    private Item item(Item item, @Nullable Run origin) {
        if (item instanceof Node node) {
            return Objects.requireNonNull(
                    views.computeIfAbsent(node.tree(), run.forest()::viewOf).node(node.index()));
        } else if (item instanceof MapItem map) {
            MapItem adopted = MapItem.NONE;
            for (MapEntry entry : map.entries()) {
                adopted = adopted.put(entry.key(), value(entry.value(), origin));
            }
            return adopted;
        } else if (item instanceof ArrayItem array) {
            return ArrayItem.of(array.members().stream()
                    .map(member -> value(member, origin))
                    .toList());
        }
        return item instanceof FunctionItem function ? new Foreign(function, Objects.requireNonNull(origin)) : item;
    }

    /** A function of another run, whose arguments and result cross the border. */
    private final class Foreign extends FunctionItem {
        private final FunctionItem function;
        private final Run origin;

        Foreign(FunctionItem function, Run origin) {
            this.origin = origin;
            this.function = function;
        }

        @Override
        public @Nullable Name name() {
            return function.name();
        }

        @Override
        public int arity() {
            return function.arity();
        }

        @Override
        public FunctionType type() {
            return function.type();
        }

        @Override
        public Sequence call(Sequence... arguments) {
            Sequence[] passed = new Sequence[arguments.length];
            Arrays.setAll(passed, i -> origin.adopt(arguments[i], run));
            return value(function.call(passed), origin);
        }
    }
}
