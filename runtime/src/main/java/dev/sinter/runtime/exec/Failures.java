package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;

/** Raises and recovers from errors for generated code. */
public final class Failures {
    private static final String ERRORS_URI = "http://www.w3.org/2005/xqt-errors";

    private Failures() {}

    /** The code of an error that a stylesheet names. */
    public static String codeOf(Name name) {
        return name.uri().equals(ERRORS_URI) ? name.local() : "{" + name.uri() + "}" + name.local();
    }

    /** Never returns; the result type lets a call stand where a value is needed. */
    @SuppressWarnings("DoNotCallSuggester")
    public static Sequence raise(String code, String description) {
        throw new Fault(code, description);
    }

    /** An error in a pattern means that it does not match (XSLT 3.0, 5.5.4), unless it is a circularity. */
    public static void ignoreInPattern(Fault fault) {
        if (fault.isFatal() || fault.code().equals("XTDE0640")) {
            throw fault;
        }
    }
}
