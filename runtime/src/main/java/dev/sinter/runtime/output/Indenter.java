package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts elements on lines of their own, in place of any whitespace that was there. It leaves alone mixed content in XML,
 * and all that is next to text or an inline element in HTML.
 */
final class Indenter extends Filter {
    private static final Name XML_SPACE = new Name("xml", Name.XML_URI, "space");
    private static final int NOWHERE = Integer.MAX_VALUE;

    /** What came last in the open element, apart from the whitespace that is held back. */
    private static final int NOTHING = 0;

    private static final int BLOCK = 1;
    private static final int INLINE = 2;

    private final Utf8Writer writer;
    private final OutputFormat format;
    private final @Nullable Html html;

    private int depth;
    private int last = NOTHING;
    private boolean hasWritten;

    /** The depth from which all is passed on as it is. */
    private int verbatimFrom = NOWHERE;

    private byte[] space = {};
    private int spaceSize;

    /** The next step must write to the writer at once. */
    Indenter(Sink next, Utf8Writer writer, OutputFormat format, @Nullable Html html, boolean hasWritten) {
        super(next);
        this.writer = writer;
        this.format = format;
        this.html = html;
        this.hasWritten = hasWritten;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        enter(name, "preserve".equals(attributes.valueOf(XML_SPACE)));
        next.start(name, inScope, outer, attributes);
    }

    @Override
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        enter(tag.name(), "preserve".equals(more.valueOf(XML_SPACE)) || "preserve".equals(tag.valueOf(XML_SPACE)));
        next.start(tag, inScope, more);
    }

    private void enter(Name name, boolean preservesSpace) {
        if (depth++ >= verbatimFrom) {
            return;
        }
        int traits = html == null ? HtmlElements.BLOCK : html.traits(name);
        separate((traits & HtmlElements.BLOCK) != 0 && last != INLINE, depth - 1);
        last = NOTHING;
        if ((traits & (HtmlElements.BLOCK | HtmlElements.FORMATTED)) != HtmlElements.BLOCK
                || preservesSpace
                || isUnindented(name)) {
            verbatimFrom = depth;
        }
    }

    private boolean isUnindented(Name name) {
        if (format.unindentedElements.isEmpty()) {
            return false;
        }
        for (Name listed : format.unindentedElements) {
            if (listed.equals(name) || (html != null && html.includes(listed) && html.is(name, listed.local()))) {
                return true;
            }
        }
        return false;
    }

    @Override
    void end(Name name) {
        if (depth < verbatimFrom) {
            separate(last == BLOCK, depth - 1);
            last = BLOCK;
        } else if (depth == verbatimFrom) {
            verbatimFrom = NOWHERE;
            last = html == null || html.has(name, HtmlElements.BLOCK) ? BLOCK : INLINE;
        }
        depth--;
        next.end(name);
    }

    @Override
    void text(String text) {
        if (mayDropSpace() && XmlChars.isSpace(text.charAt(0))) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            text(utf8, 0, utf8.length);
        } else {
            startText();
            next.text(text);
        }
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        if (!holdsBack(utf8, start, end)) {
            next.text(utf8, start, end);
        }
    }

    @Override
    void text(LiteralText text) {
        if (!holdsBack(text.utf8(), 0, text.utf8().length)) {
            next.text(text);
        }
    }

    @Override
    void unescaped(String text) {
        startText();
        next.unescaped(text);
    }

    @Override
    void cdata(String text) {
        startText();
        next.cdata(text);
    }

    private boolean mayDropSpace() {
        return depth < verbatimFrom && last != INLINE;
    }

    private boolean holdsBack(byte[] utf8, int start, int end) {
        if (!mayDropSpace()) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (!XmlChars.isSpace(utf8[i])) {
                startText();
                return false;
            }
        }
        int length = end - start;
        if (length > space.length - spaceSize) {
            space = Arrays.copyOf(space, 2 * (spaceSize + length) + 64);
        }
        System.arraycopy(utf8, start, space, spaceSize, length);
        spaceSize += length;
        return true;
    }

    private void startText() {
        if (mayDropSpace()) {
            separate(false, depth);
            last = INLINE;
            if (html == null) {
                verbatimFrom = depth;
            }
        }
    }

    @Override
    void comment(String text) {
        startLeaf();
        next.comment(text);
    }

    @Override
    void instruction(String target, String data) {
        startLeaf();
        next.instruction(target, data);
    }

    @Override
    void doctype(String declaration) {
        startLeaf();
        next.doctype(declaration);
    }

    /** An element without element children must keep its string value. */
    private void startLeaf() {
        if (mayDropSpace()) {
            separate(depth == 0 || (last == BLOCK && html == null), depth);
        }
    }

    @Override
    void finish() {
        if (mayDropSpace()) {
            separate(last == BLOCK, 0);
        }
        next.finish();
    }

    /** Starts a line, or else passes on the whitespace that was held back. */
    private void separate(boolean startsLine, int level) {
        if (startsLine && hasWritten) {
            writer.newLine(level * format.indentAmount);
        } else if (!startsLine && spaceSize > 0) {
            next.text(space, 0, spaceSize);
        }
        spaceSize = 0;
        hasWritten = true;
    }
}
