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
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled stylesheet. Immutable, so any number of threads may run it at once. */
public final class Stylesheet {
    private final Program program;
    private final @Nullable PackedFiles files;

    /** Made on first use, as its errors are those of a run. Threads may race to make it, as it is immutable. */
    private @Nullable OutputFormat format;

    private Stylesheet(Program program, @Nullable PackedFiles files) {
        this.files = files;
        this.program = program;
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
            return new Stylesheet(Program.load(ready, name), ready.files());
        }
        try {
            Loadable classes = Translet.find(new ClassPathStore(loader), name).load();
            return load(classes.loader(), classes.name());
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
        return Collections.unmodifiableMap(program.declarations().outputProperties());
    }

    Program program() {
        return program;
    }

    @Nullable
    PackedFiles files() {
        return files;
    }

    /** An error of a run, at the place where its file is now. */
    SinterException unpacked(SinterException error) {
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
            made = new OutputFormat(outputProperties(), program.declarations().recovers());
            format = made;
        }
        return made;
    }
}
