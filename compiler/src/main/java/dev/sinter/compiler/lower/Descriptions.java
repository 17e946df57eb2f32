package dev.sinter.compiler.lower;

import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.LocationTable;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Whitespace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the declarations that hold code, for the chain of templates in an error's report. */
final class Descriptions {
    private static final int LONGEST_PATTERN = 80;

    private final Map<Location, LocationTable.Declared> all = new LinkedHashMap<>();

    private Descriptions() {}

    static List<LocationTable.Declared> of(LinkedStylesheet stylesheet) {
        Descriptions descriptions = new Descriptions();
        stylesheet.rules().forEach(rule -> descriptions.template(rule.template()));
        stylesheet.namedTemplates().values().forEach(descriptions::template);
        stylesheet.functions().forEach((name, function) -> descriptions.add(function, "function " + name, "called"));
        stylesheet.globals().forEach((name, global) -> {
            descriptions.add(global, (global.isParameter() ? "parameter $" : "variable $") + name, "read");
        });
        stylesheet.keys().forEach((name, keys) -> keys.forEach(key -> descriptions.add(key, "key " + name, "used")));
        stylesheet
                .attributeSets()
                .forEach((name, sets) -> sets.forEach(set -> descriptions.add(set, "attribute set " + name, "used")));
        return List.copyOf(descriptions.all.values());
    }

    private void template(Declaration.Template template) {
        Pattern match = template.match();
        String name = template.name() == null ? "" : " name=\"" + template.name() + "\"";
        if (match == null) {
            add(template, "template" + name, "called");
            return;
        }
        String pattern = Whitespace.collapse(match.text());
        if (pattern.length() > LONGEST_PATTERN) {
            pattern = pattern.substring(0, LONGEST_PATTERN) + "...";
        }
        List<Name> modes = template.modes();
        String mode = modes.size() == 1 && !modes.contains(Name.NONE) ? " mode=\"" + modes.get(0) + "\"" : "";
        add(template, "template" + name + " match=\"" + pattern + "\"" + mode, name.isEmpty() ? "applied" : "invoked");
    }

    private void add(Declaration declaration, String description, String verb) {
        Location start = declaration.site().location();
        all.put(start, new LocationTable.Declared(start, verb, description));
    }
}
