package dev.sinter.runtime.regex;

import dev.sinter.runtime.fault.Fault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Compiles regular expressions, and remembers recent ones. */
public final class Regexes {
    private static final int RECENT_SIZE = 512;

    /** @param isConsuming whether it is known not to match the empty string */
    private record Compiled(
            String regex,
            String flags,
            Pattern pattern,
            boolean isConsuming,
            @Nullable PlainPattern plain) {}

    /** Entries are immutable, so threads may race here. */
    private static final @Nullable Compiled[] RECENT = new Compiled[RECENT_SIZE];

    private Regexes() {}

    /** Raises FORX0001 for bad flags, and FORX0002 for a bad expression. */
    public static Pattern compile(String regex, String flags) {
        return compiled(regex, flags).pattern();
    }

    /** The same, and FORX0003 for an expression that matches the empty string. */
    public static Pattern compileConsuming(String regex, String flags) {
        Compiled compiled = compiled(regex, flags);
        if (!compiled.isConsuming()) {
            if (compiled.pattern().matcher("").find()) {
                throw new Fault("FORX0003", "the regular expression \"" + regex + "\" matches the empty string");
            }
            RECENT[slotOf(regex, flags)] = new Compiled(regex, flags, compiled.pattern(), true, compiled.plain());
        }
        return compiled.pattern();
    }

    /** Null unless the expression is so simple that it needs no matcher. */
    public static @Nullable PlainPattern plain(String regex, String flags) {
        return compiled(regex, flags).plain();
    }

    private static int slotOf(String regex, String flags) {
        return (regex.hashCode() + flags.hashCode()) & (RECENT_SIZE - 1);
    }

    private static Compiled compiled(String regex, String flags) {
        int slot = slotOf(regex, flags);
        Compiled recent = RECENT[slot];
        if (recent == null || !recent.regex().equals(regex) || !recent.flags().equals(flags)) {
            Pattern pattern = translate(regex, flags);
            recent = new Compiled(regex, flags, pattern, false, PlainPattern.of(regex, flags));
            RECENT[slot] = recent;
        }
        return recent;
    }

    /** For each group of a pattern from {@link #compile}, the innermost group around it; 0 is the whole match. */
    public static int[] enclosingGroups(Pattern pattern) {
        int[] enclosing = new int[pattern.matcher("").groupCount() + 1];
        // The translator writes a literal parenthesis as its code, so those that are left all delimit groups.
        String java = pattern.pattern();
        Deque<Integer> outer = new ArrayDeque<>();
        for (int at = 0, group = 0, last = 0; last + 1 < enclosing.length; at++) {
            if (java.charAt(at) == '(') {
                outer.push(group);
                if (java.charAt(at + 1) != '?') {
                    enclosing[++last] = group;
                    group = last;
                }
            } else if (java.charAt(at) == ')') {
                group = outer.pop();
            }
        }
        return enclosing;
    }

    private static Pattern translate(String regex, String flags) {
        for (int i = 0; i < flags.length(); i++) {
            if ("smixq".indexOf(flags.charAt(i)) < 0) {
                throw new Fault("FORX0001", "the flags \"" + flags + "\" may hold only s, m, i, x and q");
            }
        }
        int options = flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        try {
            return flags.contains("q")
                    ? Pattern.compile(regex, options | Pattern.LITERAL)
                    : Pattern.compile(new Translator(regex, flags).translate(), options);
        } catch (PatternSyntaxException e) {
            throw new Fault("FORX0002", "the regular expression \"" + regex + "\" is invalid: " + e.getDescription());
        }
    }
}
