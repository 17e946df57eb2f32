package dev.sinter.faults.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.functions.RegexFunctions;
import dev.sinter.runtime.regex.Regexes;
import dev.sinter.runtime.value.Sequence;

/** A pattern, flags, a text and a replacement. The functions refuse them with their own codes, or agree with each other. */
public final class RegexFuzzer {
    /** Backtracking is exponential in the length of the text. */
    private static final int LONGEST_TEXT = 8;

    private RegexFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Input input = new Input(bytes);
        String regex = input.field(0, 60);
        String flags = input.field(1, 5);
        String text = input.field(2, LONGEST_TEXT);
        if (!Input.isAccepted(() -> Regexes.compile(regex, flags), "FORX0001", "FORX0002")) {
            return;
        }
        int[] enclosing = Regexes.enclosingGroups(Regexes.compile(regex, flags));
        for (int group = 1; group < enclosing.length; group++) {
            assertThat(enclosing[group]).isLessThan(group);
        }
        Input.isAccepted(
                () -> {
                    boolean matches = RegexFunctions.matches(text, regex, flags);
                    Sequence tokens = RegexFunctions.tokenize(text, regex, flags);
                    assertThat(tokens.size() > 1).isEqualTo(matches);
                    StringBuilder between = new StringBuilder();
                    for (int i = 0; i < tokens.size(); i++) {
                        between.append(tokens.get(i).string());
                    }
                    assertThat(RegexFunctions.replace(text, regex, "", flags)).isEqualTo(between.toString());
                    RegexFunctions.replace(text, regex, input.field(3, 20), flags);
                },
                "FORX0003",
                "FORX0004");
    }
}
