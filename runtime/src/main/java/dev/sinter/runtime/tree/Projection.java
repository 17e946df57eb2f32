package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import java.util.Arrays;
import java.util.Set;

/**
 * What a stylesheet can reach of its source, by the names of elements. All else is left out, but for the document element
 * and the ancestors of what is kept.
 *
 * @param reached the elements that are kept with their attributes
 * @param read those that are kept with all that is in them
 */
public record Projection(Set<Name> reached, Set<Name> read) {
    Filter filterInto(TreeBuilder builder) {
        return new Filter(this, new Graft(builder));
    }

    /** Takes the windows of one pass in turn. */
    static final class Filter {
        private static final byte UNKNOWN = 0;
        private static final byte DROPPED = 1;
        private static final byte REACHED = 2;
        private static final byte READ = 3;

        private final Projection projection;
        private final Graft graft;
        private byte[] verdicts = new byte[64];

        private Filter(Projection projection, Graft graft) {
            this.projection = projection;
            this.graft = graft;
        }

        void add(Tree tree) {
            int carried = tree.requireWindow().carried.length;
            for (int node = 0; node < tree.size(); node++) {
                byte verdict = tree.kind(node) == Kind.ELEMENT ? verdictOn(tree, node) : DROPPED;
                if (verdict == READ) {
                    graft.addAll(tree, Math.max(node, carried), tree.end(node));
                    node = tree.end(node) - 1;
                } else if (node >= carried && (verdict == REACHED || tree.parent(node) <= 0)) {
                    graft.add(tree, node);
                }
            }
        }

        void end() {
            graft.endAllBut(0);
        }

        private byte verdictOn(Tree tree, int element) {
            int code = tree.tag(element) >>> Kind.BITS;
            if (code >= verdicts.length) {
                verdicts = Arrays.copyOf(verdicts, 2 * code);
            }
            if (verdicts[code] == UNKNOWN) {
                Name name = tree.name(element);
                verdicts[code] =
                        projection.read.contains(name) ? READ : projection.reached.contains(name) ? REACHED : DROPPED;
            }
            return verdicts[code];
        }
    }
}
