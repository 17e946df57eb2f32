package dev.sinter.runtime.xinclude;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.TextResource;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** One {@code xi:include}. */
record Include(Inclusions.Document document, Attributes attributes, String base, Location at) {
    private static final String UNREADABLE = "FODC0002";

    /** As in libxml2. It also ends a loop whose URIs never repeat. */
    private static final int DEEPEST = 40;

    /** Returns null, or else why the resource is not to be had, in which case a fallback may take its place. */
    @Nullable
    SinterException writeTo(Merged merged, String resultBase) throws SAXException {
        String parse = attribute("parse", "xml");
        if (!parse.equals("xml") && !parse.equals("text")) {
            throw error("its parse attribute is '" + parse + "', not 'xml' or 'text'");
        } else if (href().contains("#")) {
            throw error("its href has a fragment; use the attribute xpointer");
        } else if (parse.equals("xml") && href().isEmpty() && pointer().isEmpty()) {
            throw error("it has neither href nor xpointer");
        } else if (parse.equals("text") && !pointer().isEmpty()) {
            throw error("a text has no parts for xpointer to name");
        }
        try {
            if (parse.equals("text")) {
                char[] text = TextResource.checked(
                                TextResource.read(document.resources(), href(), base, attribute("encoding", "")),
                                href())
                        .toCharArray();
                merged.content.characters(text, 0, text.length);
                return null;
            }
            return writeNodes(merged, resultBase);
        } catch (Fault missing) {
            return error(missing.description());
        }
    }

    private @Nullable SinterException writeNodes(Merged merged, String resultBase) {
        Inclusions.Document included = included();
        if (pointer().isEmpty()) {
            included.parse(new IncludeFilter(included, merged, included.file().uri(), resultBase));
            return null;
        }
        // A document that points into itself means its own text, before any inclusion.
        boolean isSelf = included.file().uri().equals(document.file().uri());
        Tree tree = document.resources()
                .parse(
                        isSelf ? included.text() : Inclusions.of(included),
                        new Forest(Vocabulary.NONE, SpaceRules.NONE));
        List<Node> nodes = new Pointer(pointer()).select(tree);
        for (Node node : nodes) {
            write(node.tree(), node.index(), included, merged, resultBase);
        }
        return nodes.isEmpty()
                ? error("the pointer '" + pointer() + "' selects nothing in "
                        + included.file().uri())
                : null;
    }

    private Inclusions.Document included() {
        Resources resources = document.resources();
        FileCopy file = href().isEmpty()
                ? document.file()
                : FileCopy.of(resources.resolve(href(), base, UNREADABLE), resources);
        String step = Objects.requireNonNull(file).uri() + "#" + pointer();
        if (document.outer().contains(step)) {
            throw error(file.uri() + " includes itself");
        } else if (document.outer().size() > DEEPEST) {
            throw error("inclusions nest more than " + DEEPEST + " deep");
        }
        return new Inclusions.Document(
                file,
                resources,
                Stream.concat(document.outer().stream(), Stream.of(step)).toList());
    }

    private void write(Tree tree, int node, Inclusions.Document included, Merged merged, String resultBase) {
        if (tree.isAttached(node)) {
            throw error("the pointer '" + pointer() + "' selects an attribute or a namespace");
        }
        String around = BaseUris.of(tree, tree.kind(node) == Kind.DOCUMENT ? node : tree.parent(node));
        IncludeFilter filter = new IncludeFilter(included, merged, around, resultBase);
        ResultOutput events = ResultOutput.to(filter, filter, false);
        events.copy(tree, node, true);
        events.finish();
    }

    private String href() {
        return attribute("href", "");
    }

    private String pointer() {
        return attribute("xpointer", "");
    }

    private String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(attributes.getValue("", name), otherwise);
    }

    private SinterException error(String reason) {
        return new SinterException(UNREADABLE, "xi:include fails: " + reason, at);
    }
}
