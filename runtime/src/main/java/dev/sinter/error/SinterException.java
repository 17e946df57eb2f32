package dev.sinter.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mistake in a stylesheet or a document, or a run that failed. The message starts with the error's code. Where one
 * compilation finds several mistakes, this is the first, and the others are its suppressed exceptions.
 */
public final class SinterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final String description;
    private final Location location;
    private final String[] trace;

    /** Makes an error with a {@linkplain #code code}, as an extension may. */
    public SinterException(String code, String description, Location location) {
        this(code, description, location, null);
    }

    /** The same, with a cause. */
    public SinterException(String code, String description, Location location, @Nullable Throwable cause) {
        this(code, description, location, cause, List.of());
    }

    /** The same, with a {@linkplain #trace trace}. */
    public SinterException(
            String code, String description, Location location, @Nullable Throwable cause, List<String> trace) {
        super(code + ": " + description, cause);
        this.code = code;
        this.description = description;
        this.location = location;
        this.trace = trace.toArray(new String[0]);
    }

    /**
     * Returns a W3C code such as {@code XPTY0004}, a code of Sinter's own that starts with {@code SNTR}, or a code
     * that the stylesheet chose, as <code>{uri}local</code>.
     */
    public String code() {
        return code;
    }

    /** Returns what went wrong, without the code or the place. */
    public String description() {
        return description;
    }

    /** Returns where it went wrong. */
    public Location location() {
        return location;
    }

    /**
     * Returns the templates, functions and so on that a failed run was in, innermost first, as lines for people: {@code in
     * template match="line", applied at invoice.xsl:12}. Of a long chain, the outer part is left out.
     */
    public List<String> trace() {
        return List.of(trace);
    }
}
