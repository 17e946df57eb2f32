package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** Raises and recovers from errors for generated code. */
public final class Failures {
    private static final String ERRORS_URI = "http://www.w3.org/2005/xqt-errors";

    /** An error in the terms of {@code fn:error}. */
    record Raised(Name code, @Nullable String description, Sequence value) {}

    private Failures() {}

    /** An error that a stylesheet raises. */
    public static Fault raised(@Nullable Name named, @Nullable String description, Sequence value) {
        Name code = named == null ? nameOf("FOER0000") : named;
        return new Fault(codeOf(code), description == null ? "error() was called" : description)
                .withDetail(new Raised(code, description, value));
    }

    static Raised detailOf(Fault fault) {
        if (fault.detail() instanceof Raised raised) {
            return raised;
        }
        return new Raised(nameOf(fault.code()), fault.description(), Sequence.EMPTY);
    }

    static Name nameOf(String code) {
        return code.startsWith("{") ? Name.ofClark(code) : new Name("err", ERRORS_URI, code);
    }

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

    public static void warn(Run run, String code, String description) {
        run.warn(run.locate(new Fault(code, description)));
    }
}
