package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Objects;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reports a module that Sinter's scanner has read as a SAX parser would, which takes far less time than to start one. The
 * places come from following the tags in the module's text, which is known to be well-formed and to have no DTD.
 */
final class TreeReplay {
    private final Tree tree;
    private final ModuleText file;
    private final ModuleReader reader;
    private final LocatorImpl locator = new LocatorImpl();

    /** The offset after the last tag. */
    private int at;

    private boolean isInEmptyTag;

    TreeReplay(Tree tree, ModuleText file, ModuleReader reader) {
        this.tree = tree;
        this.file = file;
        this.reader = reader;
    }

    void run() {
        reader.setDocumentLocator(locator);
        int open = 0;
        for (int node = 1; node <= tree.size(); node++) {
            for (; open > 0 && tree.end(open) == node; open = tree.parent(open)) {
                end();
            }
            int kind = node < tree.size() ? tree.kind(node) : Kind.DOCUMENT;
            if (kind == Kind.ELEMENT) {
                start(node);
                open = node;
            } else if (kind == Kind.TEXT) {
                char[] characters = tree.string(node).toCharArray();
                reader.characters(characters, 0, characters.length);
            }
        }
    }

    private void start(int element) {
        passTag();
        Namespaces inScope = tree.namespaces(element);
        Namespaces outer = tree.namespaces(tree.parent(element));
        if (inScope != outer) {
            for (String prefix : inScope.prefixesChangedFrom(outer)) {
                reader.startPrefixMapping(prefix, Objects.requireNonNull(inScope.uriOf(prefix)));
            }
        }
        AttributesImpl attributes = new AttributesImpl();
        for (int node = element + 1, end = tree.firstChild(element); node < end; node++) {
            Name name = tree.name(node);
            attributes.addAttribute(name.uri(), name.local(), name.lexical(), "CDATA", tree.string(node));
        }
        Name name = tree.name(element);
        reader.startElement(name.uri(), name.local(), name.lexical(), attributes);
        isInEmptyTag = file.isEmptyTagEndingAt(at);
    }

    private void end() {
        if (!isInEmptyTag) {
            passTag();
        }
        isInEmptyTag = false;
        reader.endElement("", "", "");
    }

    private void passTag() {
        at = file.endOfNextTag(at);
        Location place = file.locate(at);
        locator.setLineNumber(place.line());
        locator.setColumnNumber(place.column());
    }
}
