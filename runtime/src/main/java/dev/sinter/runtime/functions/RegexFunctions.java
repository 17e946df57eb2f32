package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.regex.PlainPattern;
import dev.sinter.runtime.regex.Regexes;
import dev.sinter.runtime.regex.StoppableText;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.Whitespace;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** String functions that use regular expressions (Functions and Operators 3.1, 5.6). */
public final class RegexFunctions {
    private RegexFunctions() {}

    @Function("fn:matches($text as xs:string?, $pattern as xs:string, $flags as xs:string := '') as xs:boolean")
    public static boolean matches(String text, String pattern, String flags) {
        PlainPattern plain = Regexes.plain(pattern, flags);
        return plain != null
                ? plain.find(text, 0) >= 0
                : StackGuard.find(Regexes.compile(pattern, flags).matcher(new StoppableText(text)), 0);
    }

    @Function(
            "fn:replace($text as xs:string?, $pattern as xs:string, $replacement as xs:string, $flags as xs:string := '') as xs:string")
    public static String replace(String text, String pattern, String replacement, String flags) {
        PlainPattern plain = Regexes.plain(pattern, flags);
        if (plain != null && replacement.indexOf('$') < 0 && replacement.indexOf('\\') < 0) {
            return plain.replace(text, replacement);
        }
        Matcher matcher = Regexes.compileConsuming(pattern, flags).matcher(new StoppableText(text));
        String java = flags.contains("q")
                ? Matcher.quoteReplacement(replacement)
                : forJava(replacement, matcher.groupCount());
        try {
            return matcher.replaceAll(java);
        } catch (StackOverflowError overflow) {
            return StackGuard.matchOnLargeStack(() -> matcher.replaceAll(java));
        }
    }

    /** Java reads {@code $12} as XPath does, but accepts more escapes, and fails on a group that does not exist. */
    private static String forJava(String replacement, int groups) {
        StringBuilder java = new StringBuilder();
        for (int i = 0; i < replacement.length(); ) {
            char c = replacement.charAt(i++);
            if (c != '\\' && c != '$') {
                java.append(c);
                continue;
            }
            char next = i < replacement.length() ? replacement.charAt(i++) : ' ';
            if (c == '\\' ? next != '\\' && next != '$' : !isDigit(next)) {
                throw new Fault(
                        "FORX0004", "in \"" + replacement + "\", write \\\\ for a backslash and \\$ for a dollar");
            }
            if (c == '\\' || next - '0' <= groups) {
                java.append(c).append(next);
            } else if (i < replacement.length() && isDigit(replacement.charAt(i))) {
                // Keeps the digit from joining an earlier reference.
                java.append('\\');
            }
        }
        return java.toString();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    @Function("fn:tokenize($text as xs:string?) as xs:string*")
    public static Sequence tokenize(String text) {
        return strings(Whitespace.tokens(text));
    }

    @Function("fn:tokenize($text as xs:string?, $pattern as xs:string, $flags as xs:string := '') as xs:string*")
    public static Sequence tokenize(String text, String pattern, String flags) {
        PlainPattern plain = Regexes.plain(pattern, flags);
        if (plain != null) {
            return text.isEmpty() ? Sequence.EMPTY : strings(plain.split(text));
        }
        Pattern separator = Regexes.compileConsuming(pattern, flags);
        try {
            return split(text, separator);
        } catch (StackOverflowError overflow) {
            return StackGuard.matchOnLargeStack(() -> split(text, separator));
        }
    }

    private static Sequence split(String text, Pattern separator) {
        return text.isEmpty() ? Sequence.EMPTY : strings(Arrays.asList(separator.split(new StoppableText(text), -1)));
    }

    @Function("fn:analyze-string($text as xs:string?, $pattern as xs:string, $flags as xs:string := '') as element()")
    public static Item analyzeString(Run run, String text, String pattern, String flags) {
        TreeOutput out = new TreeOutput(run.forest(), false, false);
        new StringAnalysis(text, Regexes.compileConsuming(pattern, flags), out).write();
        return new Node(out.finish(""), 0);
    }

    private static Sequence strings(List<String> texts) {
        ItemList items = new ItemList();
        for (String text : texts) {
            items.add(StringValue.of(text));
        }
        return items;
    }
}
