package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one package declares by name, once import precedence has had its say. */
final class Components {
    private final List<Component> shared = new ArrayList<>();
    private final Map<Name, Declaration.Accumulator> accumulators;
    private final Map<Name, List<Declaration.Key>> keys = new LinkedHashMap<>();

    Components(List<Ranked<Parsed>> declarations, int scope, StaticErrors errors) {
        Contest<Identifier, Parsed> single = Contest.ofComponents();
        Contest<Name, Declaration.Accumulator> allAccumulators = Contest.ofComponents();
        Map<Identifier, List<Parsed>> merged = new LinkedHashMap<>();
        for (Ranked<Parsed> ranked : declarations) {
            Declaration declaration = ranked.value().declaration();
            Identifier identifier = Identifier.of(declaration);
            if (identifier == null) {
                if (declaration instanceof Declaration.Accumulator accumulator) {
                    allAccumulators.offer(accumulator.name(), accumulator, ranked.precedence(), accumulator.site());
                } else if (declaration instanceof Declaration.Key key) {
                    keys.computeIfAbsent(key.name(), name -> new ArrayList<>()).add(key);
                }
            } else if (identifier.kind() == ComponentKind.ATTRIBUTE_SET || identifier.kind() == ComponentKind.MODE) {
                merged.computeIfAbsent(identifier, first -> new ArrayList<>()).add(ranked.value());
            } else {
                single.offer(identifier, ranked.value(), ranked.precedence(), declaration.site());
            }
        }
        single.ties()
                .forEach(tie -> errors.add(
                        tie.error(codeOfTie(tie.key().kind()), tie.key().toString())));
        allAccumulators.ties().forEach(tie -> errors.add(tie.error("XTSE3350", "the accumulator " + tie.key())));
        single.winners().forEach((identifier, part) -> shared.add(new Component(identifier, scope, List.of(part))));
        merged.forEach((identifier, parts) -> shared.add(new Component(identifier, scope, parts)));
        accumulators = allAccumulators.winners();
        keys.replaceAll((name, definitions) -> List.copyOf(definitions));
        keys.values().forEach(definitions -> checkAgreement(definitions, errors));
    }

    private static String codeOfTie(ComponentKind kind) {
        return kind == ComponentKind.TEMPLATE ? "XTSE0660" : kind == ComponentKind.FUNCTION ? "XTSE0770" : "XTSE0630";
    }

    private static void checkAgreement(List<Declaration.Key> definitions, StaticErrors errors) {
        Declaration.Key first = definitions.get(0);
        Location other = first.site().location();
        for (Declaration.Key key : definitions) {
            if (!key.collation().equals(first.collation())) {
                errors.add(
                        key.site().error("XTSE1220", "the key " + key.name() + " has another collation at " + other));
            }
            if (key.isComposite() != first.isComposite()) {
                errors.add(key.site().error("XTSE1222", "composite says the opposite at " + other));
            }
        }
    }

    /** Those that other packages could see. */
    List<Component> shared() {
        return shared;
    }

    Map<Name, List<Declaration.Key>> keys() {
        return keys;
    }

    Map<Name, Declaration.Accumulator> accumulators() {
        return accumulators;
    }
}
