package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.regex.StoppableText;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** EXSLT's regular expressions module. It asks for JavaScript's syntax, of which Java's is nearly a superset. */
public final class ExsltRegexes {
    private record Compiled(String regex, int flags, Pattern pattern) {}

    /** Entries are immutable, so threads may race here. */
    private static final @Nullable Compiled[] RECENT = new Compiled[64];

    private ExsltRegexes() {}

    @Function("regexp:test($text as xs:string?, $regex as xs:string?, $flags as xs:string? := '') as xs:boolean")
    public static boolean test(String text, String regex, String flags) {
        return StackGuard.find(matcher(text, regex, flags), 0);
    }

    /** With the flag {@code g}, every match; without it, the first match and then its groups. */
    @Function("regexp:match($text as xs:string?, $regex as xs:string?, $flags as xs:string? := '') as element()*")
    public static Sequence match(Run run, String text, String regex, String flags) {
        Matcher matcher = matcher(text, regex, flags);
        List<String> parts = new ArrayList<>();
        if (flags.contains("g")) {
            for (int from = 0; finds(matcher, from); from = after(matcher)) {
                parts.add(matcher.group());
            }
        } else if (finds(matcher, 0)) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                parts.add(Objects.requireNonNullElse(matcher.group(group), ""));
            }
        }
        return Tokens.of(run, "match", parts);
    }

    @Function(
            "regexp:replace($text as xs:string?, $regex as xs:string?, $flags as xs:string?, $replacement as xs:string?) as xs:string")
    public static String replace(String text, String regex, String flags, String replacement) {
        Matcher matcher = matcher(text, regex, flags);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int from = 0; finds(matcher, from); from = flags.contains("g") ? after(matcher) : Integer.MAX_VALUE) {
            result.append(text, copied, matcher.start());
            substitute(replacement, matcher, result);
            copied = matcher.end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    private static boolean finds(Matcher matcher, int from) {
        return from <= matcher.regionEnd() && StackGuard.find(matcher, from);
    }

    private static int after(Matcher match) {
        return Math.max(match.end(), match.start() + 1);
    }

    /** Replaces {@code $1} to {@code $9}, {@code $&} and {@code $$}; all else stands for itself. */
    private static void substitute(String replacement, Matcher matcher, StringBuilder result) {
        for (int at = 0; at < replacement.length(); at++) {
            char next =
                    replacement.charAt(at) == '$' && at + 1 < replacement.length() ? replacement.charAt(at + 1) : ' ';
            int group = "&123456789".indexOf(next);
            if (group >= 0 && group <= matcher.groupCount()) {
                result.append(Objects.requireNonNullElse(matcher.group(group), ""));
                at++;
            } else {
                result.append(replacement.charAt(at));
                at += next == '$' ? 1 : 0;
            }
        }
    }

    private static Matcher matcher(String text, String regex, String letters) {
        int flags = (letters.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                | (letters.contains("m") ? Pattern.MULTILINE : 0);
        int slot = regex.hashCode() & (RECENT.length - 1);
        Compiled known = RECENT[slot];
        if (known == null || known.flags != flags || !known.regex.equals(regex)) {
            try {
                known = new Compiled(regex, flags, Pattern.compile(regex, flags));
            } catch (PatternSyntaxException invalid) {
                throw new Fault("FORX0002", "\"" + regex + "\" is no regular expression: " + invalid.getDescription());
            }
            RECENT[slot] = known;
        }
        return known.pattern.matcher(new StoppableText(text));
    }
}
