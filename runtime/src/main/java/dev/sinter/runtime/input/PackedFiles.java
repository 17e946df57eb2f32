package dev.sinter.runtime.input;

import java.io.IOException;
import java.util.Collection;

/**
 * The files that a precompiled stylesheet took along. It knows them by URIs such as {@code sinter:/0/fo/docbook.xsl},
 * which are the same on every machine. One that was compiled in memory and then serialized knows them by their own URIs.
 */
public interface PackedFiles {
    String SCHEME = "sinter:";

    /** Where a packed file is in the file system, if it is read from there; any other URI comes back as it is. */
    String unpacked(String uri);

    /** The packed file that a URI led to at compile time, by a catalog for instance, or else that URI. */
    String target(String uri);

    /** Whether a URI is to be read from here, if at all. */
    default boolean covers(String uri) {
        return uri.startsWith(SCHEME) || uris().contains(uri);
    }

    byte[] read(String uri) throws IOException;

    /** The URIs of all the files. */
    Collection<String> uris();
}
