package dev.sinter.compiler.profile;

import dev.sinter.error.Location;
import dev.sinter.runtime.exec.LocationTable;
import java.util.List;

/** The calls and times of any number of runs, on any threads, of a stylesheet with {@link Probes}. */
public final class Profile {
    private final List<LocationTable.Declared> declarations;
    private final int deepest;
    private final boolean isTimed;
    private final CallTree all = CallTree.root();

    /** A run fails if its calls nest deeper than the limit. One that is not timed is only held to that. */
    public Profile(List<LocationTable.Declared> declarations, int deepest, boolean isTimed) {
        this.declarations = declarations;
        this.deepest = deepest;
        this.isTimed = isTimed;
    }

    /** On the thread that is about to run. */
    public void beginRun() {
        Meter.CURRENT.set(new Meter(deepest, isTimed));
    }

    public void endRun() {
        CallTree run = Meter.CURRENT.get().finish();
        Meter.CURRENT.remove();
        run.calls = 1;
        synchronized (all) {
            all.add(run);
        }
    }

    CallTree tree() {
        return all;
    }

    String name(int declaration) {
        return declaration == CallTree.ROOT
                ? "the run, with reading the source"
                : declarations.get(declaration).description();
    }

    /** Empty for the root. */
    String place(int declaration) {
        if (declaration == CallTree.ROOT) {
            return "";
        }
        Location start = declarations.get(declaration).start();
        return new Location(start.systemId(), start.line(), 0).toString();
    }
}
