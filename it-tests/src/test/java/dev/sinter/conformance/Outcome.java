package dev.sinter.conformance;

import dev.sinter.error.SinterException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmValue;

/**
 * What one run of a case gave.
 *
 * @param output the principal result, serialized; null after an error
 * @param items the value of an XPath case, or a raw result; null for a serialized result
 * @param errors the codes of the errors that were reported together; empty after success
 * @param description what the first error says
 * @param messages each as XML
 * @param folder where secondary results are
 */
record Outcome(
        String output,
        XdmValue items,
        List<String> errors,
        String description,
        List<String> messages,
        boolean warned,
        Path folder) {
    static Outcome of(String output) {
        return new Outcome(output, null, List.of(), "", List.of(), false, null);
    }

    static Outcome of(XdmValue items) {
        String shown = items.stream().limit(20).map(Outcome::shown).collect(Collectors.joining(", "));
        return new Outcome(shown, items, List.of(), "", List.of(), false, null);
    }

    private static String shown(XdmItem item) {
        return item instanceof XdmMap map && map.mapSize() > 20
                ? "a map of " + map.mapSize() + " entries"
                : item.toString();
    }

    /** One compilation may find several errors, of which a processor need report only one. */
    static Outcome of(SinterException first, List<String> messages, boolean warned, Path folder) {
        List<String> codes = Stream.concat(Stream.of(first), Stream.of(first.getSuppressed()))
                .filter(SinterException.class::isInstance)
                .map(error -> ((SinterException) error).code())
                .toList();
        String description = first.getMessage() + " (line " + first.location().line() + ")";
        return new Outcome(null, null, codes, description, messages, warned, folder);
    }

    boolean failed() {
        return output == null;
    }
}
