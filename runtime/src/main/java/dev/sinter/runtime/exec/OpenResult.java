package dev.sinter.runtime.exec;

import dev.sinter.runtime.output.Output;

/** A final result that is being written. */
public abstract class OpenResult {
    public abstract Output output();

    /** Says that the result is whole. */
    public abstract void finish();
}
