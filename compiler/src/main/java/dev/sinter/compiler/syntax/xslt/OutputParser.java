package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.value.Name;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Parses what says how results are serialized (XSLT 3.0, 25.1 and 26). */
final class OutputParser {
    private static final String CHARACTER_MAPS = "use-character-maps";

    /** The attributes that are no serialization parameters. */
    private static final Set<String> OTHERS =
            Set.of("name", "format", "href", "parameter-document", "type", "validation");

    private OutputParser() {}

    static Declaration output(SourceElement element) {
        Map<String, String> properties = new TreeMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            Name name = attribute.name();
            if (isParameter(element, attribute)) {
                properties.put(name.local(), value(element, name.local(), attribute, attribute.value()));
            } else if (name.hasUri() && !SourceElement.isReserved(name.uri())) {
                properties.put(name.clark(), attribute.value());
            }
        }
        if (element.has("parameter-document")) {
            element.inherited()
                    .compilation()
                    .readParameters(element.text("parameter-document"), element.site(), properties);
        }
        return new Declaration.OutputDefinition(
                element.site(),
                element.optionalName(),
                characterMaps(element),
                Collections.unmodifiableMap(properties));
    }

    static Declaration characterMap(SourceElement element) {
        Map<String, String> characters = new HashMap<>();
        for (SourceElement mapping : element.parts("output-character")) {
            characters.put(mapping.written("character"), mapping.written("string"));
        }
        return new Declaration.CharacterMap(
                element.site(), element.declaredName(), characterMaps(element), Map.copyOf(characters));
    }

    static Instruction resultDocument(SourceElement element, List<Instruction> body) {
        Map<String, ValueTemplate> properties = new TreeMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            String name = attribute.name().local();
            if (isParameter(element, attribute) && !name.equals(CHARACTER_MAPS)) {
                String key = name.equals("output-version") ? "version" : name;
                ValueTemplate template = element.template(name);
                String constant = template.constant();
                if (constant != null) {
                    value(element, key, attribute, constant);
                }
                properties.put(key, template);
            }
        }
        return new Instruction.ResultDocument(
                element.site(),
                element.optionalTemplate("href"),
                element.optionalTemplate("format"),
                element.optionalTemplate("parameter-document"),
                characterMaps(element),
                Collections.unmodifiableMap(properties),
                body);
    }

    private static List<Name> characterMaps(SourceElement element) {
        return element.names(element.text(CHARACTER_MAPS), "", "XTSE0020");
    }

    private static boolean isParameter(SourceElement element, Markup.Attribute attribute) {
        String name = attribute.name().clark();
        return element.declares(name) && !OTHERS.contains(name);
    }

    private static String value(SourceElement element, String key, Markup.Attribute attribute, String written) {
        Site site = element.site().at(attribute.location());
        if (key.equals("doctype-public") && element.inherited().isLenient()) {
            return written;
        }
        try {
            String code = key.equals("method") && element.kind().equals("output") ? "XTSE1570" : "XTSE0020";
            return OutputValues.normalized(key, written, site.namespaces(), code, "XTSE0280");
        } catch (Fault invalid) {
            String advice = key.equals("method") ? Spelling.suggest(written, OutputValues.METHODS) : "";
            throw site.error(invalid.code(), invalid.description() + advice);
        }
    }
}
