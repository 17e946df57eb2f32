package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.output.CharacterMap;
import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.value.Name;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Merges the {@code xsl:output} declarations of each name, and expands character maps (XSLT 3.0, 26 and 26.1). */
final class OutputDefinitions {
    private final List<Ranked<Declaration>> declarations;
    private final StaticErrors errors;
    private final Map<Name, Declaration.CharacterMap> characterMaps;
    private final Map<Name, Map<String, String>> expanded = new HashMap<>();
    private final Set<Name> expanding = new HashSet<>();

    OutputDefinitions(List<Ranked<Declaration>> declarations, StaticErrors errors) {
        this.declarations = declarations;
        this.errors = errors;
        Contest<Name, Declaration.CharacterMap> contest = Contest.ofComponents();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.CharacterMap map) {
                contest.offer(map.name(), map, ranked.precedence(), map.site());
            }
        }
        contest.ties().forEach(tie -> errors.add(tie.error("XTSE1580", "the character map " + tie.key())));
        characterMaps = contest.winners();
    }

    /** The properties of each definition. Any of them may come to use any character map, so each has them all. */
    Map<Name, Map<String, String>> merged(boolean recovers) {
        Map<Name, Contest<String, String>> contests = new LinkedHashMap<>(Map.of(Name.NONE, Contest.ofProperties()));
        Map<Name, Map<String, String>> lists = new HashMap<>();
        for (Ranked<Declaration> ranked : declarations) {
            if (ranked.value() instanceof Declaration.CharacterMap map) {
                checkCharacterMaps(map.characterMaps(), map.site());
            } else if (ranked.value() instanceof Declaration.OutputDefinition output) {
                checkCharacterMaps(output.characterMaps(), output.site());
                Contest<String, String> contest =
                        contests.computeIfAbsent(output.name(), first -> Contest.ofProperties());
                Map<String, String> joined = lists.computeIfAbsent(output.name(), first -> new HashMap<>());
                output.properties().forEach((key, value) -> {
                    if (!OutputValues.isList(key)) {
                        contest.offer(key, value, ranked.precedence(), output.site());
                    } else if (!value.isEmpty()) {
                        joined.merge(key, value, (before, more) -> before + " " + more);
                    }
                });
            }
        }
        Map<String, String> tables = new HashMap<>();
        characterMaps.forEach((name, map) -> tables.put(CharacterMap.keyOf(name), CharacterMap.table(expand(map))));
        Map<Name, Map<String, String>> definitions = new LinkedHashMap<>();
        contests.forEach((name, contest) -> {
            if (!recovers) {
                contest.ties().forEach(tie -> errors.add(tie.error("XTSE1560", "another output " + tie.key())));
            }
            Map<String, String> properties = new TreeMap<>(contest.winners());
            properties.putAll(lists.getOrDefault(name, Map.of()));
            properties.putAll(tables);
            definitions.put(name, Collections.unmodifiableMap(properties));
        });
        return Collections.unmodifiableMap(definitions);
    }

    void checkCharacterMaps(List<Name> names, Site site) {
        for (Name name : names) {
            if (!characterMaps.containsKey(name)) {
                String advice = Spelling.suggest(name.toString(), characterMaps.keySet());
                errors.addUndeclared(name, site.error("XTSE1590", "no character map " + name + advice));
            }
        }
    }

    private Map<String, String> expand(Declaration.CharacterMap map) {
        Map<String, String> known = expanded.get(map.name());
        if (known != null) {
            return known;
        }
        Map<String, String> characters = new TreeMap<>();
        if (!expanding.add(map.name())) {
            errors.add(map.site().error("XTSE1600", "the character map " + map.name() + " uses itself"));
            return characters;
        }
        for (Name name : map.characterMaps()) {
            Declaration.CharacterMap used = characterMaps.get(name);
            if (used != null) {
                characters.putAll(expand(used));
            }
        }
        characters.putAll(map.characters());
        expanded.put(map.name(), characters);
        return characters;
    }
}
