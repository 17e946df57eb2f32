package dev.sinter.runtime.cli;

import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.Translet;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs a stylesheet of a translet jar. */
public final class JarRuns {
    private final Runs runs;
    private final File jar;

    public JarRuns(Runs runs, File jar) {
        this.runs = runs;
        this.jar = jar;
    }

    /**
     * Returns the exit status.
     *
     * @param isOwn whether this runtime came in that jar, so that its classes are known to fit
     */
    public int run(boolean isOwn, List<String> sources) throws IOException {
        try (JarStore store = open()) {
            return runs.run(load(store, isOwn), sources);
        }
    }

    private JarStore open() {
        try {
            return new JarStore(jar);
        } catch (IOException failure) {
            throw Translet.unloadable("the jar", jar.toURI().toString(), failure);
        }
    }

    private Loadable load(JarStore store, boolean isOwn) {
        try {
            Translet translet = Translet.find(store, choose(store.names()));
            if (runs.settings().hasParameters()) {
                for (String name :
                        runs.settings().unknownParameters(translet.descriptor().values(Descriptor.PARAMETER))) {
                    runs.terminal().complain("warning: the stylesheet has no parameter " + name);
                }
            }
            return isOwn ? translet.loadAsItIs(translet.files()) : translet.load();
        } catch (IOException failure) {
            throw Translet.unloadable("the jar", jar.toURI().toString(), failure);
        }
    }

    /** A class may be named without its package. */
    private String choose(List<String> names) {
        String wanted = runs.settings().arguments().value("--stylesheet");
        List<String> matches = new ArrayList<>();
        for (String name : names) {
            if (name.equals(wanted)) {
                return name;
            }
            if (wanted == null || name.endsWith("." + wanted)) {
                matches.add(name);
            }
        }
        if (matches.size() != 1) {
            throw new UsageException("choose with --stylesheet one of " + String.join(", ", names));
        }
        return matches.get(0);
    }
}
