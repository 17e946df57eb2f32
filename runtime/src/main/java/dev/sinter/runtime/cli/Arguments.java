package dev.sinter.runtime.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command's options and operands, in the manner of GNU's {@code getopt_long}, without abbreviations. */
public final class Arguments {
    private final Map<String, List<String>> options = new HashMap<>();
    private final List<String> operands = new ArrayList<>();

    /**
     * Reads the arguments by a command's help text, in which a line such as {@code -o, --output FILE} declares an option.
     * Two spaces part it from its description.
     */
    Arguments(String help, List<String> arguments) {
        Iterator<String> rest = arguments.iterator();
        boolean takesOptions = true;
        while (rest.hasNext()) {
            String argument = rest.next();
            if (!takesOptions || !argument.startsWith("-") || argument.equals("-")) {
                operands.add(argument);
            } else if (argument.equals("--")) {
                takesOptions = false;
            } else {
                option(help, argument, rest);
            }
        }
    }

    private void option(String help, String argument, Iterator<String> rest) {
        boolean isLong = argument.startsWith("--");
        int nameEnd = !isLong ? 2 : argument.indexOf('=') < 0 ? argument.length() : argument.indexOf('=');
        String written = argument.substring(0, nameEnd);
        List<String> declaration = declaration(help, written);
        int name = declaration.get(0).startsWith("--") ? 0 : 1;
        boolean takesValue = declaration.size() > name + 1;
        String value = "";
        if (nameEnd < argument.length()) {
            if (!takesValue) {
                throw new UsageException("the option " + written + " takes no value");
            }
            value = argument.substring(argument.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd);
        } else if (takesValue) {
            if (!rest.hasNext()) {
                throw new UsageException("the option " + written + " lacks its " + declaration.get(name + 1));
            }
            value = rest.next();
        }
        List<String> values = new ArrayList<>(all(declaration.get(name)));
        values.add(value);
        options.put(declaration.get(name), values);
    }

    /** The words that declare an option: its short name if it has one, its long name, and what its value is called. */
    private static List<String> declaration(String help, String option) {
        for (String line : help.split("\n", -1)) {
            String text = line.strip();
            if (text.startsWith("-")) {
                List<String> words = List.of(
                        text.substring(0, text.indexOf("  ")).replace(",", "").split(" ", -1));
                if (words.contains(option)) {
                    return words;
                }
            }
        }
        throw new UsageException("there is no option " + option);
    }

    public List<String> operands() {
        return operands;
    }

    /** An option is asked for by its long name. */
    public boolean has(String option) {
        return options.containsKey(option);
    }

    public List<String> all(String option) {
        return options.getOrDefault(option, List.of());
    }

    /** The last value counts. */
    public @Nullable String value(String option) {
        List<String> values = all(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** The values of an option that takes {@code NAME=VALUE}. A name's namespace may have an equals sign. */
    public Map<String, String> pairs(String option) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : all(option)) {
            int equals = pair.indexOf('=', pair.startsWith("{") ? Math.max(pair.indexOf('}'), 0) : 0);
            if (equals <= 0) {
                throw new UsageException("the option " + option + " takes NAME=VALUE, not '" + pair + "'");
            }
            pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return pairs;
    }

    public void refuseTogether(String one, String other) {
        if (has(one) && has(other)) {
            throw new UsageException(one + " and " + other + " cannot be used together");
        }
    }
}
