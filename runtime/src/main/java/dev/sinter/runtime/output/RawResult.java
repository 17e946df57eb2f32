package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** Holds a result for the json or the adaptive method, which write the items as they are, and not a tree of them. */
final class RawResult {
    private final Target target;
    private final OutputFormat format;
    private final Forest forest = new Forest(Vocabulary.NONE, SpaceRules.NONE);

    /** Takes the result instead where it is, or has to become, a document. */
    private final TreeBuilder document = forest.temporaryBuilder();

    private final SequenceOutput items = new SequenceOutput(forest, "");

    RawResult(Target target, OutputFormat format) {
        this.target = target;
        this.format = format;
    }

    Sink documentSink() {
        document.startDocument();
        return new TreeSink(document);
    }

    /** Null if the result is to become a document first. */
    @Nullable
    Output items() {
        return format.buildsTree() ? null : items;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    void finish(boolean hasDocument) {
        Sequence value = hasDocument || format.buildsTree()
                ? new Node(document.finish(Tree.Origin.NONE, forest.nextNumber()), 0)
                : items.finish();
        String text;
        try {
            text = format.method == Method.JSON
                    ? JsonMethod.serialize(value, format, target)
                    : encodable(AdaptiveMethod.serialize(value, format, format.adaptiveSeparator()));
        } catch (StackOverflowError overflow) {
            throw new Fault(Fault.LIMIT, "maps and arrays are nested too deeply to be written", overflow);
        }
        Utf8Writer writer = new Utf8Writer(target);
        writer.write(text);
        writer.finish();
    }

    /** The adaptive method is for debugging, so it writes a reference even where XML would not take one. */
    private String encodable(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (target.canEncode(character)) {
                escaped.appendCodePoint(character);
            } else {
                escaped.append("&#").append(character).append(';');
            }
        }
        return escaped.toString();
    }
}
