package dev.sinter.faults.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sinter.runtime.fault.Fault;
import java.util.List;

/** The bytes that a fuzzer made, read as fields of text with tabs between them. */
final class Input {
    private final String[] fields;

    Input(byte[] bytes) {
        fields = new String(bytes, UTF_8).split("\t", -1);
    }

    String field(int index, int longest) {
        String field = index < fields.length ? fields[index] : "";
        return field.codePointCount(0, field.length()) <= longest
                ? field
                : field.substring(0, field.offsetByCodePoints(0, longest));
    }

    /** Runs a step that may refuse its input, but only with one of the given codes. */
    static boolean isAccepted(Runnable step, String... codes) {
        try {
            step.run();
            return true;
        } catch (Fault refusal) {
            if (!refusal.code().equals(Fault.LIMIT) && !List.of(codes).contains(refusal.code())) {
                throw new AssertionError(refusal);
            }
            return false;
        }
    }
}
