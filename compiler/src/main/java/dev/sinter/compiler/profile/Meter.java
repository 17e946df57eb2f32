package dev.sinter.compiler.profile;

import dev.sinter.runtime.fault.Fault;

/** Follows the calls of one run. The static methods are for generated code, and find the meter of their thread. */
public final class Meter {
    /** A deep recursion goes on in a new thread, while the old one waits. */
    static final InheritableThreadLocal<Meter> CURRENT = new InheritableThreadLocal<>();

    /** Where a meter was. Going back to it also makes up for the calls that an error has cut short. */
    public record Mark(Meter meter, CallTree position, int depth) {}

    private final int deepest;
    private final boolean isTimed;
    private final CallTree root = CallTree.root();
    private CallTree position = root;
    private int depth;
    private long since = System.nanoTime();

    Meter(int deepest, boolean isTimed) {
        this.deepest = deepest;
        this.isTimed = isTimed;
    }

    public static Mark mark() {
        Meter meter = CURRENT.get();
        return new Mark(meter, meter.position, meter.depth);
    }

    public static void enter(long declaration) {
        Meter meter = CURRENT.get();
        if (++meter.depth > meter.deepest) {
            throw new Fault(
                    Fault.LIMIT, "calls nest more than " + meter.deepest + " deep; raise --maxdepth, or leave it out");
        }
        if (meter.isTimed) {
            meter.charge();
            meter.position = meter.position.callee((int) declaration);
            meter.position.calls++;
        }
    }

    public static void leave(Mark mark) {
        Meter meter = mark.meter;
        if (meter.isTimed) {
            meter.charge();
        }
        meter.position = mark.position;
        meter.depth = mark.depth;
    }

    private void charge() {
        long now = System.nanoTime();
        position.ownNanoseconds += now - since;
        since = now;
    }

    CallTree finish() {
        charge();
        return root;
    }
}
