package dev.sinter.compiler.cli;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Lists a tree, a node to a line: its number, kind, name and value. */
final class TreeListing {
    /** Indentation stops here, so that the listing of a deep tree stays in proportion to the tree. */
    private static final int DEEPEST = 60;

    private TreeListing() {}

    static void print(Tree tree, OutputStream out) throws IOException {
        Writer listing = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        int width = Integer.toString(tree.size() - 1).length();
        int[] depths = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            depths[node] = node == 0 ? 0 : depths[tree.parent(node)] + 1;
            String number = Integer.toString(node);
            int kind = tree.kind(node);
            listing.append(" ".repeat(width - number.length())).append(number);
            listing.append("  ".repeat(1 + Math.min(depths[node], DEEPEST))).append(Kind.keyword(kind));
            if (!tree.name(node).local().isEmpty()) {
                listing.append(' ').append(tree.name(node).clark());
            }
            if (kind != Kind.DOCUMENT && kind != Kind.ELEMENT) {
                listing.append(" \"").append(escaped(tree.string(node))).append('"');
            }
            listing.append('\n');
        }
        listing.flush();
    }

    private static String escaped(String value) {
        return value.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
    }
}
