package dev.sinter.runtime.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command's options and operands, in the manner of GNU's {@code getopt_long}, without abbreviations. As for xsltproc, a long
 * option may be written with one dash.
 */
public final class Arguments {
    /** One use of an option. */
    record Use(String option, List<String> values) {}

    private final String help;
    private final List<Use> uses = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();
    private @Nullable List<Option> declared;

    /** The help text {@linkplain Option declares} the options. */
    Arguments(String help, List<String> arguments) {
        this.help = help;
        Iterator<String> rest = arguments.iterator();
        boolean takesOptions = true;
        while (rest.hasNext()) {
            String argument = rest.next();
            if (!takesOptions || !argument.startsWith("-") || argument.equals("-")) {
                operands.add(argument);
            } else if (argument.equals("--")) {
                takesOptions = false;
            } else {
                boolean lacksDash = find("-" + argument) != null || LackingOptions.has("-" + argument);
                option(lacksDash ? "-" + argument : argument, rest);
            }
        }
    }

    private void option(String argument, Iterator<String> rest) {
        boolean isLong = argument.startsWith("--");
        int nameEnd = !isLong ? 2 : argument.indexOf('=') < 0 ? argument.length() : argument.indexOf('=');
        String written = argument.substring(0, nameEnd);
        Option option = find(written);
        if (option == null) {
            throw new UsageException(LackingOptions.refusal(isLong ? written : argument));
        }
        List<String> values = new ArrayList<>();
        if (nameEnd < argument.length()) {
            if (option.values().isEmpty()) {
                throw new UsageException("the option " + written + " takes no value");
            }
            values.add(argument.substring(argument.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd));
        }
        while (values.size() < option.values().size()) {
            if (!rest.hasNext()) {
                throw new UsageException("the option " + written + " lacks its "
                        + option.values().get(values.size()));
            }
            values.add(rest.next());
        }
        uses.add(new Use(option.name(), values));
    }

    private @Nullable Option find(String spelling) {
        if (declared == null) {
            declared = Option.declaredIn(help);
        }
        for (Option option : declared) {
            if (option.spellings().contains(spelling)) {
                return option;
            }
        }
        return null;
    }

    public List<String> operands() {
        return operands;
    }

    /** In the order in which they were given. */
    List<Use> uses() {
        return uses;
    }

    /** An option is asked for by its {@linkplain Option#name name}. */
    public boolean has(String option) {
        for (Use use : uses) {
            if (use.option.equals(option)) {
                return true;
            }
        }
        return false;
    }

    public List<String> all(String option) {
        List<String> values = new ArrayList<>();
        for (Use use : uses) {
            if (use.option.equals(option)) {
                values.addAll(use.values);
            }
        }
        return values;
    }

    /** The last value counts. */
    public @Nullable String value(String option) {
        List<String> values = all(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** The value of an option that takes a positive number. */
    public int number(String option, int otherwise) {
        String text = value(option);
        String complaint = "the option " + option + " takes a positive number, not '" + text + "'";
        try {
            int number = text == null ? otherwise : Integer.parseInt(text);
            if (number < 1) {
                throw new UsageException(complaint);
            }
            return number;
        } catch (NumberFormatException malformed) {
            throw new UsageException(complaint);
        }
    }

    /** The values of an option that takes {@code NAME=VALUE}. */
    public Map<String, String> pairs(String option) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String text : all(option)) {
            List<String> pair = pair(option, text);
            pairs.put(pair.get(0), pair.get(1));
        }
        return pairs;
    }

    /** The name and the value. */
    static List<String> pair(String option, String text) {
        int equals = equalsSign(text);
        if (equals <= 0) {
            throw new UsageException("the option " + option + " takes NAME=VALUE, not '" + text + "'");
        }
        return List.of(text.substring(0, equals), text.substring(equals + 1));
    }

    /** The first one outside a name's namespace. */
    static int equalsSign(String text) {
        return text.indexOf('=', text.startsWith("{") ? Math.max(text.indexOf('}'), 0) : 0);
    }

    public void refuseTogether(String one, String other) {
        if (has(one) && has(other)) {
            throw new UsageException(one + " and " + other + " cannot be used together");
        }
    }
}
