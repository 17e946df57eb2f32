package dev.sinter.runtime.service;

import java.io.IOException;
import java.util.Map;

/** What a stylesheet can be loaded from again, by this release or a later one. */
public interface Packable {
    /** The class name that it was compiled under. */
    String name();

    /** The entries of a translet jar that has this stylesheet alone, by their paths. */
    Map<String, byte[]> entries() throws IOException;
}
