package dev.sinter.runtime.exec;

import dev.sinter.runtime.output.Output;

/** A final result that is being written. */
public interface OpenResult {
    Output output();

    /** Says that the result is whole. */
    void finish();
}
