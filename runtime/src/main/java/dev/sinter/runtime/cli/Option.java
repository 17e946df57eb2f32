package dev.sinter.runtime.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * An option, as a line of a command's help text declares it: {@code -o, --output FILE}, two spaces, and the description.
 *
 * @param spellings the short one first
 * @param values what the values that it takes are called
 */
public record Option(List<String> spellings, List<String> values, String description) {
    public static List<Option> declaredIn(String help) {
        List<Option> options = new ArrayList<>();
        for (String line : help.split("\n", -1)) {
            String text = line.strip();
            if (text.startsWith("-")) {
                int gap = text.indexOf("  ");
                List<String> words =
                        List.of(text.substring(0, gap).replace(",", "").split(" ", -1));
                int names = words.size() > 1 && words.get(1).startsWith("-") ? 2 : 1;
                options.add(new Option(
                        words.subList(0, names),
                        words.subList(names, words.size()),
                        text.substring(gap).strip()));
            }
        }
        return options;
    }

    /** The long spelling, if it has one. */
    public String name() {
        return spellings.get(spellings.size() - 1);
    }
}
