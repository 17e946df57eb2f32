package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Character mapping, and then Unicode normalization of what is not mapped (Serialization 3.1, 4). Immutable. */
final class Substitutions {
    private final CharacterMap map;
    private final Normalizer.@Nullable Form form;
    private final boolean isFullyNormalized;

    Substitutions(String mapNames, String formName, Map<String, String> properties) {
        map = new CharacterMap(mapNames, properties);
        isFullyNormalized = formName.equals("fully-normalized");
        form = switch (formName) {
            case "none" -> null;
            case "fully-normalized" -> Normalizer.Form.NFC;
            case "NFC", "NFD", "NFKC", "NFKD" -> Normalizer.Form.valueOf(formName);
            default -> throw new Fault("SESU0011", "the normalization form " + formName + " is not supported");
        };
    }

    /** The parts at even indexes are still to be escaped, and the others are written as they are. */
    List<String> split(String text) {
        List<String> parts = map.split(text);
        for (int i = 0; i < parts.size(); i += 2) {
            parts.set(i, normalized(parts.get(i)));
        }
        return parts;
    }

    String normalized(String text) {
        if (isFullyNormalized
                && !text.isEmpty()
                && Character.getType(text.codePointAt(0)) == Character.NON_SPACING_MARK) {
            throw new Fault("SERE0012", "fully normalized text cannot start with a combining character");
        }
        return form == null ? text : Normalizer.normalize(text, form);
    }
}
