package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import java.util.List;

/** Makes the elements in which EXSLT returns strings. They are siblings in a new document. */
final class Tokens {
    private Tokens() {}

    static Sequence of(Run run, String elementName, List<String> texts) {
        Name name = Name.of(elementName);
        TreeOutput out = run.newDocument();
        for (String text : texts) {
            out.startElement(name, Namespaces.NONE);
            out.text(text);
            out.endElement();
        }
        Tree tree = out.finish("");
        NodeList elements = new NodeList();
        for (int child = tree.firstChild(0); elements.size() < texts.size(); child = tree.end(child)) {
            elements.add(tree, child);
        }
        return elements;
    }
}
