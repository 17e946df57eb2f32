package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.regex.Regexes;
import dev.sinter.runtime.regex.StoppableText;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** A matching or a non-matching substring of {@code xsl:analyze-string} (XSLT 3.0, 17.1). */
public final class Segment extends InternalItem {
    private final String text;
    private final @Nullable MatchResult match;

    private Segment(String text, @Nullable MatchResult match) {
        this.text = text;
        this.match = match;
    }

    /** The segments of a string, in order. A match may be empty. */
    public static Sequence analyze(String input, String regex, String flags) {
        ItemList segments = new ItemList();
        Matcher matcher = matcher(input, regex, flags);
        int done = 0;
        for (int from = 0; from <= input.length() && !input.isEmpty() && StackGuard.find(matcher, from); ) {
            if (matcher.start() > done) {
                segments.add(new Segment(input.substring(done, matcher.start()), null));
            }
            segments.add(new Segment(matcher.group(), matcher.toMatchResult()));
            done = matcher.end();
            from = matcher.start() < done || done == input.length()
                    ? Math.max(done, matcher.start() + 1)
                    : input.offsetByCodePoints(done, 1);
        }
        if (done < input.length()) {
            segments.add(new Segment(input.substring(done), null));
        }
        return segments;
    }

    private static Matcher matcher(String input, String regex, String flags) {
        try {
            return Regexes.compile(regex, flags).matcher(new StoppableText(input));
        } catch (Fault fault) {
            throw fault.isFatal()
                    ? fault
                    : new Fault(fault.code().equals("FORX0001") ? "XTDE1145" : "XTDE1140", fault.description());
        }
    }

    /** As {@code regex-group}. */
    public static String group(@Nullable Segment current, long number) {
        MatchResult match = current == null ? null : current.match;
        String group = match == null || number < 0 || number > match.groupCount() ? null : match.group((int) number);
        return group == null ? "" : group;
    }

    public boolean isMatch() {
        return match != null;
    }

    @Override
    public String string() {
        return text;
    }
}
