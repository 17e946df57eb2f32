package dev.sinter;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.translet.ClassPathStore;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.translet.Translet;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled stylesheet. Immutable, so any number of threads may run it at once.
 *
 * <p>It is serializable. A translet from the class path is written as its class name, and any other stylesheet as its
 * classes with its sources. That is code, so run only what you trust. Nothing of it is loaded before the first run,
 * which may fail as {@link #load} does.
 */
public final class Stylesheet implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The class path is null unless the stylesheet was loaded from there by name. */
    private record Loaded(
            Program program, MemoryLoader loader, @Nullable ClassLoader classPath) {
        static Loaded of(MemoryLoader loader, String name, @Nullable ClassLoader classPath) {
            return new Loaded(Program.load(loader, name), loader, classPath);
        }
    }

    // At least one of these two is set, and the other is made from it when it is needed.
    private transient volatile @Nullable Loaded loaded;
    private transient volatile @Nullable SerialStylesheet serial;

    /** Made on first use, as its errors are those of a run. Threads may race to make it, as it is immutable. */
    private transient @Nullable OutputFormat format;

    private Stylesheet(Loaded loaded) {
        this.loaded = loaded;
    }

    Stylesheet(SerialStylesheet serial) {
        this.serial = serial;
    }

    /**
     * Loads a stylesheet that was compiled to classes. If another version of Sinter made them, it is compiled again
     * from the sources that were packed with them.
     *
     * @param name the class name that it was compiled under, such as {@code com.example.Invoice}
     * @throws SinterException SNTR0005 if the loader has no such stylesheet, if that is damaged or in a newer format, or if it must be
     *     compiled again and there is no compiler
     */
    public static Stylesheet load(ClassLoader loader, String name) {
        if (loader instanceof MemoryLoader ready) {
            return new Stylesheet(Loaded.of(ready, name, null));
        }
        try {
            Loadable classes = Translet.find(new ClassPathStore(loader), name).load();
            return new Stylesheet(Loaded.of(classes.loader(), classes.name(), loader));
        } catch (IOException failure) {
            throw Translet.unloadable(name + " from the class path", "", failure);
        }
    }

    /** Returns a new transformation by this stylesheet, with nothing set. */
    public Transformation newTransformation() {
        return new Transformation(this);
    }

    /** Returns what {@code xsl:output} says, by attribute name, with names in values as <code>{uri}local</code>. */
    public Map<String, String> outputProperties() {
        SerialStylesheet read = serial;
        return Collections.unmodifiableMap(
                read != null
                        ? read.outputProperties()
                        : program().declarations().outputProperties());
    }

    Program program() {
        return loaded().program;
    }

    @Nullable
    PackedFiles files() {
        return loaded().loader.files();
    }

    /** An error of a run, at the place where its file is now. */
    SinterException unpacked(SinterException error) {
        Loaded classes = loaded;
        PackedFiles files = classes == null ? null : classes.loader.files();
        Location at = error.location();
        String uri = files == null ? at.systemId() : files.unpacked(at.systemId());
        if (uri.equals(at.systemId())) {
            return error;
        }
        Location moved = new Location(uri, at.line(), at.column());
        return new SinterException(error.code(), error.description(), moved, error.getCause(), error.trace());
    }

    OutputFormat format() {
        OutputFormat made = format;
        if (made == null) {
            made = new OutputFormat(outputProperties(), program().declarations().recovers());
            format = made;
        }
        return made;
    }

    private Loaded loaded() {
        Loaded classes = loaded;
        return classes != null ? classes : loadSerial();
    }

    private synchronized Loaded loadSerial() {
        if (loaded == null) {
            Loadable classes = Objects.requireNonNull(serial).load();
            loaded = Loaded.of(classes.loader(), classes.name(), null);
        }
        return loaded;
    }

    private synchronized Object writeReplace() throws ObjectStreamException {
        if (serial == null) {
            serial = SerialStylesheet.of(loaded().loader.origin(), loaded().classPath, outputProperties());
        }
        return serial;
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a stylesheet is read only from its serialized form");
    }
}
