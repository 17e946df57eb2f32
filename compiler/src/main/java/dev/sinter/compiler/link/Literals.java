package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes values as expressions, so that what is known while compiling can become part of a stylesheet. */
final class Literals {
    /** A longer sequence is better computed again than spelled out. */
    private static final int LONGEST = 1000;

    private Literals() {}

    static @Nullable XPath ofSmall(Sequence value, Site site) {
        return value.size() > LONGEST ? null : of(value, site);
    }

    /** Null if the value holds a node, or a function other than a map or an array. */
    static @Nullable XPath of(Sequence value, Site site) {
        if (value.size() == 1) {
            return ofItem(value.get(0), site);
        }
        List<XPath> items =
                all(IntStream.range(0, value.size()).mapToObj(value::get).toList(), site);
        return items == null ? null : new XPath.Comma(site, items);
    }

    private static @Nullable XPath ofItem(Item item, Site site) {
        if (item instanceof ArrayItem array) {
            List<XPath> members = all(array.members(), site);
            return members == null ? null : new XPath.SquareArray(site, members);
        } else if (item instanceof MapItem map) {
            List<XPath.MapEntry> entries = new ArrayList<>();
            for (dev.sinter.runtime.value.MapEntry entry : map.entries()) {
                XPath value = of(entry.value(), site);
                if (value == null) {
                    return null;
                }
                entries.add(new XPath.MapEntry(new XPath.Literal(site, entry.key()), value));
            }
            return new XPath.MapConstructor(site, entries);
        }
        return item instanceof Atomic atomic ? new XPath.Literal(site, atomic) : null;
    }

    private static @Nullable List<XPath> all(List<? extends Sequence> values, Site site) {
        List<XPath> expressions = new ArrayList<>();
        for (Sequence value : values) {
            XPath expression = of(value, site);
            if (expression == null) {
                return null;
            }
            expressions.add(expression);
        }
        return expressions;
    }
}
