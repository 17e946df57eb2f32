package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Output;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The files that {@code exsl:document} and its like write in one run. Unlike {@code xsl:result-document}, they may do so while a
 * variable is evaluated, and may write a file again.
 */
public final class SubsidiaryResults {
    /** The key of a property that asks for a result to be added to its file. */
    public static final String APPEND = "(append)";

    /** Those that {@code redirect:open} has opened. */
    private final Map<String, OpenResult> kept = new LinkedHashMap<>();

    /** Without a base, the reference is relative to the principal result. */
    public static String uri(Run run, String reference, String base) {
        if (reference.isEmpty()) {
            throw new Fault("XTDE0030", "the name of the file to write is empty");
        }
        return Resources.absolute(reference, base.isEmpty() ? run.results().baseUri() : base);
    }

    public static ResultProperties appending(ResultProperties properties, String word) {
        if (word.equals("yes") || word.equals("true")) {
            properties.values().put(APPEND, "yes");
        }
        return properties;
    }

    public static OpenResult open(Run run, String uri, ResultProperties properties) {
        OpenResult open = run.subsidiaryResults().kept.get(uri);
        return open == null ? FinalResults.openChecked(run, uri, properties) : new Continued(open.output());
    }

    public static void keepOpen(Run run, String uri, ResultProperties properties) {
        run.subsidiaryResults().kept.computeIfAbsent(uri, closed -> FinalResults.openChecked(run, uri, properties));
    }

    public static void close(Run run, String uri) {
        OpenResult open = run.subsidiaryResults().kept.remove(uri);
        if (open != null) {
            open.finish();
        }
    }

    /** Delivers those that are still open when the run ends. */
    void finish() {
        kept.values().forEach(OpenResult::finish);
    }

    private record Continued(Output output) implements OpenResult {
        @Override
        public void finish() {}
    }
}
