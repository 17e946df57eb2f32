package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** Finds the names of one document from their bytes. Each is decoded and checked only the first time. */
final class Symbols {
    /** Longer ones are left to the JDK's parser. */
    static final int LONGEST_NAME = 1000;

    /** A longer bucket means names that were made to collide. */
    private static final int LONGEST_BUCKET = 24;

    private final byte[] in;
    private final TreeBuilder builder;
    private @Nullable Symbol[] buckets;
    private int size;

    Symbols(InputBuffer input, TreeBuilder builder) {
        this.builder = builder;
        this.in = input.bytes;
        this.buckets = new Symbol[input.length < 4096 ? 32 : 512];
    }

    /** The name that starts at an index, and ends before space, {@code /}, {@code =} or {@code >}. */
    Symbol at(int start) {
        long head = Words.get(in, start);
        long stops = delimiters(head);
        if (stops == 0) {
            return longNameAt(start, head);
        }
        int length = Words.countBefore(stops);
        head = Words.first(head, length);
        // No name has a zero byte, so a head that ends in one is the whole name.
        for (Symbol symbol = buckets[bucket(head)]; symbol != null; symbol = symbol.next) {
            if (symbol.head == head) {
                return symbol;
            }
        }
        return add(head, 0, start, length);
    }

    private Symbol longNameAt(int start, long head) {
        long neck = Words.get(in, start + Words.SIZE);
        long stops = delimiters(neck);
        if (stops == 0) {
            return longestNameAt(start, head, neck);
        }
        int rest = Words.countBefore(stops);
        neck = Words.first(neck, rest);
        for (Symbol symbol = buckets[bucket(head + neck * 31)]; symbol != null; symbol = symbol.next) {
            if (symbol.head == head && symbol.neck == neck) {
                return symbol;
            }
        }
        return add(head, neck, start, Words.SIZE + rest);
    }

    private Symbol longestNameAt(int start, long head, long neck) {
        int end = start + 2 * Words.SIZE;
        for (int count = Words.SIZE; count == Words.SIZE; end += count) {
            count = Words.countBefore(delimiters(Words.get(in, end)));
        }
        int length = end - start;
        for (Symbol symbol = buckets[bucket(Symbol.hashOf(head, neck, in, start, length))];
                symbol != null;
                symbol = symbol.next) {
            if (symbol.length == length && symbol.isAt(in, start)) {
                return symbol;
            }
        }
        return add(head, neck, start, length);
    }

    private static long delimiters(long word) {
        long low = Words.lowBits(word);
        long passed = Words.atLeast(low, ' ' + 1) & Words.isNot(low, '/') & Words.isNot(low, '=');
        return Words.asciiStops(word, passed & Words.isNeither(low, '>', '?'));
    }

    private int bucket(long hash) {
        return Words.hash(hash) & (buckets.length - 1);
    }

    private Symbol add(long head, long neck, int start, int length) {
        require(length < LONGEST_NAME);
        Symbol added = new Symbol(head, neck, in, start, length, builder.knownName(head, neck));
        if (++size > buckets.length) {
            @Nullable Symbol[] old = buckets;
            buckets = new Symbol[old.length * 4];
            for (Symbol first : old) {
                for (Symbol symbol = first; symbol != null; ) {
                    Symbol next = symbol.next;
                    link(symbol);
                    symbol = next;
                }
            }
        }
        link(added);
        return added;
    }

    private void link(Symbol symbol) {
        int bucket = bucket(symbol.hash);
        symbol.next = buckets[bucket];
        buckets[bucket] = symbol;
        int length = 0;
        for (Symbol other = symbol; other != null; other = other.next) {
            require(++length <= LONGEST_BUCKET);
        }
    }
}
