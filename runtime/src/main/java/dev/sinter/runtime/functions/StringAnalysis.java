package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.regex.Regexes;
import dev.sinter.runtime.regex.StoppableText;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds the result of {@code fn:analyze-string} (Functions and Operators 3.1, 5.6.6). */
final class StringAnalysis {
    private static final Namespaces NAMESPACES = Namespaces.NONE.with("", Name.FUNCTIONS_URI);
    private static final Name NUMBER = Name.of("nr");

    private final String text;
    private final Matcher matcher;
    private final int[] enclosingGroups;
    private final Output out;
    private int written;

    StringAnalysis(String text, Pattern pattern, Output out) {
        this.text = text;
        this.matcher = pattern.matcher(new StoppableText(text));
        this.enclosingGroups = Regexes.enclosingGroups(pattern);
        this.out = out;
    }

    void write() {
        start("analyze-string-result");
        while (StackGuard.find(matcher, written)) {
            nonMatch(matcher.start());
            start("match");
            content(0);
            out.endElement();
        }
        nonMatch(text.length());
        out.endElement();
    }

    private void nonMatch(int end) {
        if (written < end) {
            start("non-match");
            textUpTo(end);
            out.endElement();
        }
    }

    /** In a repetition, groups may match out of order, and an inner one may be left over from an earlier round. */
    private void content(int group) {
        List<Integer> inner = new ArrayList<>();
        for (int other = group + 1; other < enclosingGroups.length; other++) {
            if (enclosingGroups[other] == group) {
                inner.add(other);
            }
        }
        inner.sort(Comparator.<Integer>comparingInt(matcher::start).thenComparingInt(matcher::end));
        for (int other : inner) {
            if (matcher.start(other) >= written && matcher.end(other) <= matcher.end(group)) {
                textUpTo(matcher.start(other));
                start("group");
                out.attribute(NUMBER, Integer.toString(other));
                content(other);
                out.endElement();
            }
        }
        textUpTo(matcher.end(group));
    }

    private void start(String local) {
        out.startElement(new Name("", Name.FUNCTIONS_URI, local), NAMESPACES);
    }

    private void textUpTo(int end) {
        out.text(text.substring(written, end));
        written = end;
    }
}
