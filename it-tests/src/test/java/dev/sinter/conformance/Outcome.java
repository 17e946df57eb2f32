package dev.sinter.conformance;

import java.nio.file.Path;
import java.util.List;

/**
 * What one run of a case gave.
 *
 * @param output the principal result, serialized; null after an error
 * @param errors the codes of the errors that were reported together; empty after success
 * @param description what the first error says
 * @param messages each as XML
 * @param folder where secondary results are
 */
record Outcome(
        String output, List<String> errors, String description, List<String> messages, boolean warned, Path folder) {
    static Outcome of(String output) {
        return new Outcome(output, List.of(), "", List.of(), false, null);
    }

    boolean failed() {
        return output == null;
    }
}
