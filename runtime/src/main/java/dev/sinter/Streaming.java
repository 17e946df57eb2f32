package dev.sinter;

/** Whether a source is read a stretch at a time, so that it need not fit in memory. The result is the same. */
public enum Streaming {
    /** A large source streams if the stylesheet allows it. */
    AUTOMATIC,

    /** A run that cannot stream fails with the error {@code SNTR0007}, which says why. */
    REQUIRED,

    /** The whole source is read first, so that nothing is written if it is ill-formed. */
    OFF
}
