package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;

/** The base URIs of nodes (XML Base; Data Model 3.1, 5.2). The empty string stands for none. */
public final class BaseUris {
    private static final Name XML_BASE = new Name("xml", Name.XML_URI, "base");

    private BaseUris() {}

    public static String of(Tree tree, int node) {
        int kind = tree.kind(node);
        boolean inherits = kind != Kind.DOCUMENT && kind != Kind.ELEMENT && kind != Kind.PROCESSING_INSTRUCTION;
        if (kind == Kind.NAMESPACE || (inherits && node == 0)) {
            return "";
        }
        List<String> references = new ArrayList<>();
        String entity = null;
        for (int at = node; at != Tree.NO_NODE && entity == null; at = tree.parent(at)) {
            int attribute = tree.attribute(at, XML_BASE);
            if (attribute != Tree.NO_NODE) {
                references.add(tree.string(attribute));
            }
            entity = tree.entityUri(at);
        }
        String base = entity != null ? entity : tree.origin().baseUri();
        for (int i = references.size() - 1; i >= 0; i--) {
            base = Resources.absoluteAsWritten(references.get(i), base);
        }
        return base;
    }

    public static boolean hasOwn(Tree tree, int element) {
        return tree.attribute(element, XML_BASE) != Tree.NO_NODE;
    }
}
