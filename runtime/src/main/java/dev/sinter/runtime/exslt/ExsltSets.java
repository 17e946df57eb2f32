package dev.sinter.runtime.exslt;

import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.HashSet;
import java.util.Set;

/** EXSLT's sets module. */
public final class ExsltSets {
    private ExsltSets() {}

    @Function("set:difference($nodes as node()*, $others as node()*) as node()*")
    public static Sequence difference(Sequence nodes, Sequence others) {
        return Nodes.select(Nodes.inDocumentOrder(nodes), Nodes.inDocumentOrder(others), false);
    }

    @Function("set:intersection($nodes as node()*, $others as node()*) as node()*")
    public static Sequence intersection(Sequence nodes, Sequence others) {
        return Nodes.select(Nodes.inDocumentOrder(nodes), Nodes.inDocumentOrder(others), true);
    }

    @Function("set:has-same-node($nodes as node()*, $others as node()*) as xs:boolean")
    public static boolean hasSameNode(Sequence nodes, Sequence others) {
        return intersection(nodes, others).size() > 0;
    }

    @Function("set:distinct($nodes as node()*) as node()*")
    public static Sequence distinct(Sequence nodes) {
        Sequence ordered = Nodes.inDocumentOrder(nodes);
        Set<String> seen = new HashSet<>();
        ItemList firsts = new ItemList();
        for (int i = 0; i < ordered.size(); i++) {
            Item node = ordered.get(i);
            if (seen.add(node.string())) {
                firsts.add(node);
            }
        }
        return firsts;
    }

    @Function("set:leading($nodes as node()*, $marks as node()*) as node()*")
    public static Sequence leading(Sequence nodes, Sequence marks) {
        return beside(nodes, marks, true);
    }

    @Function("set:trailing($nodes as node()*, $marks as node()*) as node()*")
    public static Sequence trailing(Sequence nodes, Sequence marks) {
        return beside(nodes, marks, false);
    }

    private static Sequence beside(Sequence nodes, Sequence marks, boolean before) {
        Sequence ordered = Nodes.inDocumentOrder(nodes);
        Item mark = Nodes.inDocumentOrder(marks).first();
        if (mark == null) {
            return ordered;
        }
        ItemList side = new ItemList();
        boolean isPast = false;
        for (int i = 0; i < ordered.size(); i++) {
            Item node = ordered.get(i);
            if (node.equals(mark)) {
                isPast = true;
            } else if (isPast != before) {
                side.add(node);
            }
        }
        return isPast ? side : Sequence.EMPTY;
    }
}
