package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.transform.stream.StreamSource;

/** Parses and describes trees for tests. */
public final class Trees {
    private Trees() {}

    public static Forest forest() {
        return new Forest(Vocabulary.NONE, SpaceRules.NONE);
    }

    public static Tree parse(String xml) {
        byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
        return Resources.standard().parse(new StreamSource(new ByteArrayInputStream(bytes)), forest());
    }

    /** All that a tree holds, a line for each node. */
    public static String describe(Tree tree) {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < tree.size(); node++) {
            text.append(tree.parent(node) + ".." + tree.end(node) + " " + Kind.keyword(tree.kind(node)) + " ");
            text.append(tree.name(node).lexical() + " " + tree.name(node).clark() + " ");
            text.append(tree.kind(node) == Kind.ELEMENT ? tree.namespaces(node) : "");
            int length = tree.valueEnd(node) - tree.valueStart(node);
            text.append('[')
                    .append(new String(tree.text(), tree.valueStart(node), length, StandardCharsets.ISO_8859_1));
            text.append("]\n");
        }
        return text.toString();
    }
}
