package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.RequiredType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a program as string constants, which take no code however many there are. Each field ends with a
 * character that XML does not have.
 */
public final class Tables {
    private static final char END = '\0';
    private static final String ANY = "\1";

    private Tables() {}

    public static String ofNames(Collection<Name> names) {
        StringBuilder table = new StringBuilder();
        for (Name name : names) {
            table.append(name.uri()).append(END).append(name.local()).append(END);
        }
        return table.toString();
    }

    public static Vocabulary vocabulary(String table, boolean namespaceNodes) {
        List<Name> names = new ArrayList<>();
        for (Iterator<String> fields = fields(table); fields.hasNext(); ) {
            names.add(new Name("", fields.next(), fields.next()));
        }
        return new Vocabulary(names, namespaceNodes);
    }

    public static String of(SpaceRules rules) {
        StringBuilder table = new StringBuilder();
        for (SpaceRules.Rule rule : rules.rules()) {
            table.append(rule.uri() == null ? ANY : rule.uri()).append(END);
            table.append(rule.local() == null ? ANY : rule.local()).append(END);
            table.append(rule.strips()).append(END);
        }
        return table.toString();
    }

    public static SpaceRules spaceRules(String table) {
        List<SpaceRules.Rule> rules = new ArrayList<>();
        for (Iterator<String> fields = fields(table); fields.hasNext(); ) {
            rules.add(new SpaceRules.Rule(
                    unlessAny(fields.next()), unlessAny(fields.next()), Boolean.parseBoolean(fields.next())));
        }
        return new SpaceRules(rules);
    }

    public static String of(Map<String, String> properties) {
        StringBuilder table = new StringBuilder();
        for (Map.Entry<String, String> property : new TreeMap<>(properties).entrySet()) {
            table.append(property.getKey())
                    .append(END)
                    .append(property.getValue())
                    .append(END);
        }
        return table.toString();
    }

    public static Map<String, String> properties(String table) {
        Map<String, String> properties = new HashMap<>();
        for (Iterator<String> fields = fields(table); fields.hasNext(); ) {
            properties.put(fields.next(), fields.next());
        }
        return Map.copyOf(properties);
    }

    public static String of(Namespaces namespaces) {
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < namespaces.size(); i++) {
            table.append(namespaces.prefix(i))
                    .append(END)
                    .append(namespaces.uri(i))
                    .append(END);
        }
        return table.toString();
    }

    public static Namespaces namespaces(String table) {
        Namespaces namespaces = Namespaces.NONE;
        for (Iterator<String> fields = fields(table); fields.hasNext(); ) {
            namespaces = namespaces.with(fields.next(), fields.next());
        }
        return namespaces;
    }

    public static RequiredType[] joined(RequiredType[] first, RequiredType[] second) {
        RequiredType[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return all;
    }

    private static @Nullable String unlessAny(String field) {
        return field.equals(ANY) ? null : field;
    }

    private static Iterator<String> fields(String table) {
        List<String> fields = new ArrayList<>();
        for (int start = 0; start < table.length(); ) {
            int end = table.indexOf(END, start);
            fields.add(table.substring(start, end));
            start = end + 1;
        }
        return fields.iterator();
    }
}
