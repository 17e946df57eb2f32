package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import org.jspecify.annotations.Nullable;

/** What {@code xsl:result-document} and {@code current-output-uri} call (XSLT 3.0, 25). */
public final class FinalResults {
    private FinalResults() {}

    /** The URI of a result, or null for the principal result if that has none. */
    public static @Nullable String uri(Run run, String href) {
        String base = run.results().baseUri();
        String uri = href.isEmpty() ? base : Resources.absolute(href, base);
        return uri.isEmpty() ? null : uri;
    }

    public static OpenResult open(Run run, boolean isTemporary, String uri, ResultProperties properties) {
        if (isTemporary) {
            throw new Fault(
                    "XTDE1480",
                    "xsl:result-document cannot be evaluated for a variable, a parameter, a function, a key or a sort key");
        }
        run.documents().reserveResult(uri, uri.equals(run.results().baseUri()));
        return openChecked(run, uri, properties);
    }

    /** No secondary result is written before the sources are known to be well-formed, whether they stream or not. */
    static OpenResult openChecked(Run run, String uri, ResultProperties properties) {
        if (!uri.equals(run.results().baseUri())) {
            run.outermost().streams().checkAhead();
        }
        return run.results().open(uri, properties.values());
    }
}
