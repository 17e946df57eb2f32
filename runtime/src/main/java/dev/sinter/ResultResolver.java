package dev.sinter;

import javax.xml.transform.Result;
import org.jspecify.annotations.Nullable;

/** Says where the results of {@code xsl:result-document} go. */
@FunctionalInterface
public interface ResultResolver {
    /**
     * Returns where to write one secondary result, or null for the file at its URI, which must then be in the folder of
     * the base output URI or below. A stream is flushed when the result is whole, but not closed.
     *
     * @param uri the {@code href}, resolved against the base output URI if there is one
     */
    @Nullable
    Result resolve(String uri);
}
