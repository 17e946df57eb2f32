package dev.sinter;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.output.OutputFormat;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled stylesheet. Immutable, so any number of threads may run it at once. */
public final class Stylesheet {
    private final Program program;

    /** Made on first use, as its errors are those of a run. Threads may race to make it, as it is immutable. */
    private @Nullable OutputFormat format;

    private Stylesheet(Program program) {
        this.program = program;
    }

    /**
     * Loads a stylesheet that was compiled to classes.
     *
     * @param name the class name that it was compiled under, such as {@code com.example.Invoice}
     * @throws SinterException if the loader has no such stylesheet
     */
    public static Stylesheet load(ClassLoader loader, String name) {
        return new Stylesheet(Program.load(loader, name));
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

    OutputFormat format() {
        OutputFormat made = format;
        if (made == null) {
            made = new OutputFormat(outputProperties(), program.declarations().recovers());
            format = made;
        }
        return made;
    }
}
