package dev.sinter;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.Translet;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A jar of compiled stylesheets that is not on the class path. Any number of threads may use it at once.
 *
 * <pre>{@code
 * try (TransletJar jar = TransletJar.open(Path.of("rules.jar"))) {
 *     jar.stylesheet("com.example.Invoice").newTransformation().source(source).writeTo(result);
 * }
 * }</pre>
 */
public final class TransletJar implements Closeable {
    private final File file;
    private final JarStore store;

    private TransletJar(File file, JarStore store) {
        this.file = file;
        this.store = store;
    }

    /**
     * Opens a jar. It holds code, which runs with all the rights of the program.
     *
     * @throws SinterException SNTR0005 if it is missing or damaged
     */
    public static TransletJar open(Path path) {
        File file = path.toFile();
        try {
            return new TransletJar(file, new JarStore(file));
        } catch (IOException failure) {
            throw unloadable(file, failure);
        }
    }

    /**
     * Returns the class names of its stylesheets, sorted.
     *
     * @throws SinterException SNTR0005 if it has none
     */
    public List<String> names() {
        try {
            return List.copyOf(store.names());
        } catch (IOException failure) {
            throw unloadable(file, failure);
        }
    }

    /**
     * Loads a stylesheet anew. Its classes are unloaded once it is no longer reachable.
     *
     * @param name one of {@link #names}
     * @throws SinterException SNTR0005, as {@link Stylesheet#load} does
     */
    public Stylesheet stylesheet(String name) {
        try {
            Loadable classes = Translet.find(store, name).load();
            return Stylesheet.load(classes.loader(), classes.name());
        } catch (IOException failure) {
            throw unloadable(file, failure);
        }
    }

    /** Closes the file. A stylesheet that was loaded still runs, but can no longer read the files packed with it. */
    @Override
    public void close() throws IOException {
        store.close();
    }

    private static SinterException unloadable(File file, IOException cause) {
        return Translet.unloadable(file.getName(), file.toURI().toString(), cause);
    }
}
