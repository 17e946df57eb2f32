package dev.sinter.runtime.fault;

import dev.sinter.error.SinterException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic error. Whoever raises one need not know where in the stylesheet it happened: the fault notes the bytecode
 * positions of its callers, and the program turns those into a location. A run that does not fail pays nothing.
 */
public final class Fault extends RuntimeException {
    /** The construct is valid, but Sinter does not implement it yet. */
    public static final String NOT_IMPLEMENTED = "SNTR0001";

    /** A stated limit was passed. */
    public static final String LIMIT = "SNTR0002";

    /** The access policy refused a resource. */
    public static final String REFUSED = "SNTR0003";

    /** The result could not be written. */
    public static final String UNWRITABLE = "SNTR0004";

    /** Streaming is demanded, and impossible. */
    public static final String UNSTREAMABLE = "SNTR0007";

    /** The thread of the run was interrupted. */
    public static final String STOPPED = "SNTR0008";

    public static final String NO_HEAP = "the Java heap is exhausted, and -Xmx enlarges it";

    private static final long serialVersionUID = 1L;
    private static final int MOST_CALLERS = 48;

    /** A position in the code of a method. */
    public record Caller(String className, String methodName, int bytecodeIndex) {}

    private final String code;
    private final String description;
    private final transient List<StackWalker.StackFrame> frames;
    private transient @Nullable Object detail;
    private boolean leftGlobal;

    public Fault(String code, String description) {
        this(code, description, null);
    }

    public Fault(String code, String description, @Nullable Throwable cause) {
        super(code + ": " + description, cause, false, false);
        this.code = code;
        this.description = description;
        this.frames = StackWalker.getInstance(Set.of(), MOST_CALLERS)
                .walk(all -> all.filter(frame -> !frame.getClassName().startsWith("java.util.regex."))
                        .limit(MOST_CALLERS)
                        .toList());
    }

    /** An error in a document, as one that {@code xsl:try} can catch. If nothing does, it is reported at its own place. */
    public static Fault of(SinterException located) {
        return new Fault(located.code(), located.description(), located).withDetail(located);
    }

    public static Fault notImplemented(String feature) {
        return new Fault(NOT_IMPLEMENTED, feature + " is not implemented yet");
    }

    public String code() {
        return code;
    }

    public String description() {
        return description;
    }

    /** Innermost first. The names of methods take long to find, and a fault that is caught needs none. */
    public List<Caller> callers() {
        return frames.stream()
                .map(frame -> new Caller(frame.getClassName(), frame.getMethodName(), frame.getByteCodeIndex()))
                .toList();
    }

    /** Whether this is Sinter's own failure, which no recovery that the specification allows may hide. */
    public boolean isFatal() {
        return code.startsWith("SNTR");
    }

    /** What a stylesheet that raised the error gave with it. */
    public @Nullable Object detail() {
        return detail;
    }

    public Fault withDetail(Object given) {
        detail = given;
        return this;
    }

    /** The evaluation of a global variable is outside every {@code xsl:try} that reads it (XSLT 3.0, 8.3). */
    public Fault leavingGlobal() {
        leftGlobal = true;
        return this;
    }

    public boolean isCatchable() {
        return !isFatal() && !leftGlobal;
    }
}
