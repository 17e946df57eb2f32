package dev.sinter.runtime.fault;

/** Stops a run whose thread has been interrupted. Whatever may take long asks here, which costs a few loads. */
public final class Interruption {
    private Interruption() {}

    /** The thread stays interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw fault();
        }
    }

    private static RuntimeException fault() {
        return new Fault(Fault.STOPPED, "the run was interrupted");
    }
}
