package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.tree.Feed;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Pass;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Namespaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Scans a large text a window at a time. From the first window that the scanner declines, the JDK's parser takes over. */
final class ScannerFeed implements Feed {
    private final LargeText text;
    private final Resources resources;
    private final InputStream in;
    private final InputBuffer buffer = InputBuffer.empty();

    /** As it stopped after the last window. */
    private @Nullable XmlScanner scanner;

    private @Nullable ParserFeed parser;
    private byte[] prolog = {};

    /** How many lines, and bytes of the next line, come before the buffer. */
    private long lines;

    private long columns;

    ScannerFeed(LargeText text, Resources resources, InputStream in) {
        this.text = text;
        this.resources = resources;
        this.in = in;
    }

    @Override
    public void fill(Pass pass) {
        try {
            if (parser == null && scans(pass)) {
                return;
            }
        } catch (IOException failure) {
            throw text.unreadable(failure);
        }
        if (parser == null) {
            parser = takeOver(pass.innermost());
        }
        parser.fill(pass);
    }

    /** The scanner also declines what runs past the end of the buffer, so it tries again with more. */
    private boolean scans(Pass pass) throws IOException {
        boolean hasMore = true;
        for (long size = text.windowBytes * 5L / 4; hasMore && size <= LargeText.largestBuffer(); size *= 4) {
            hasMore = buffer.fill(in, (int) size);
            try {
                consume(scan(pass.begin(buffer.length + InputBuffer.PADDING), hasMore));
                return true;
            } catch (Declined declined) {
                hasMore &= scanner != null || isForTheScanner();
            }
        }
        return false;
    }

    private boolean isForTheScanner() {
        try {
            return text.encoding != null
                    ? text.encoding.equalsIgnoreCase("UTF-8")
                    : new XmlDeclaration(buffer.bytes).isUtf8();
        } catch (Declined declined) {
            return buffer.length < 256;
        }
    }

    private int scan(TreeBuilder builder, boolean hasMore) {
        XmlScanner next;
        int start = 0;
        if (scanner == null) {
            Markup.require(isForTheScanner());
            next = new XmlScanner(buffer, builder);
            start = next.prolog(new XmlDeclaration(buffer.bytes), new Entities(resources, text.uri, false));
            prolog = Arrays.copyOf(buffer.bytes, start);
        } else {
            next = scanner.continuedIn(buffer, builder);
        }
        int end = next.elements(start, text.windowBytes);
        if (!next.isInElement()) {
            Markup.require(!hasMore);
            next.epilog(end);
        }
        scanner = next;
        return end;
    }

    private void consume(int count) {
        long passed = lineFeeds(buffer.bytes, count);
        int lineStart = count;
        while (passed > 0 && buffer.bytes[lineStart - 1] != '\n') {
            lineStart--;
        }
        lines += passed;
        columns = passed > 0 ? count - lineStart : columns + count;
        buffer.drop(count);
    }

    private static int lineFeeds(byte[] bytes, int end) {
        int count = 0;
        int at = 0;
        for (; at + Words.SIZE <= end; at += Words.SIZE) {
            long word = Words.get(bytes, at);
            count += Long.bitCount(Words.asciiStops(word, Words.isNot(Words.lowBits(word), '\n')));
        }
        for (; at < end; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    /** The parser first reads the prolog and the open start tags again, to know what the scanner knew. */
    private ParserFeed takeOver(@Nullable Node innermost) {
        InputStream rest = new SequenceInputStream(new ByteArrayInputStream(buffer.bytes, 0, buffer.length), in);
        if (innermost == null) {
            return new ParserFeed(text, resources, rest, 0, place -> place);
        }
        Tree tree = innermost.tree();
        Deque<String> tags = new ArrayDeque<>();
        for (int element = innermost.index(); element > 0; element = tree.parent(element)) {
            tags.push(startTag(tree, element));
        }
        InputStream reopened = new SequenceInputStream(
                new ByteArrayInputStream(prolog),
                new ByteArrayInputStream((String.join(">", tags) + "\n>").getBytes(StandardCharsets.UTF_8)));
        int firstLine = lineFeeds(prolog, prolog.length) + 2;
        return new ParserFeed(
                text,
                resources,
                new SequenceInputStream(reopened, rest),
                tags.size(),
                place -> shifted(place, firstLine));
    }

    private static String startTag(Tree tree, int element) {
        Namespaces inScope = tree.namespaces(element);
        StringBuilder tag =
                new StringBuilder("<" + tree.name(element).lexical() + (inScope.hasDefault() ? "" : " xmlns=''"));
        for (int i = 0; i < inScope.size(); i++) {
            tag.append(inScope.prefix(i).isEmpty() ? " xmlns='" : " xmlns:" + inScope.prefix(i) + "='");
            inScope.uri(i).codePoints().forEach(c -> tag.append("&#").append(c).append(';'));
            tag.append('\'');
        }
        return tag.toString();
    }

    /** The parser's first line of the rest starts with the end of a tag. */
    private Location shifted(Location place, int firstLine) {
        if (!place.systemId().equals(text.uri) || place.line() < firstLine) {
            return place;
        }
        long line = lines + 1 + place.line() - firstLine;
        long column = place.line() == firstLine ? columns + place.column() - 1 : place.column();
        return new Location(
                text.uri, (int) Math.min(line, Integer.MAX_VALUE), (int) Math.min(column, Integer.MAX_VALUE));
    }

    @Override
    public void close() {
        if (parser != null) {
            parser.close();
        }
        try {
            in.close();
        } catch (IOException failure) {
            throw text.unreadable(failure);
        }
    }
}
