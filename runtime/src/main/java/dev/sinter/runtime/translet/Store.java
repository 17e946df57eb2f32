package dev.sinter.runtime.translet;

import dev.sinter.runtime.input.PackedFiles;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where translets are kept: a jar, or a class path. */
public interface Store {
    /** The bytes at a path of the {@link Layout}, or null if there are none. */
    byte @Nullable [] read(String path) throws IOException;

    /** A loader for the given classes, which fit this runtime. */
    MemoryLoader loader(String name, List<String> classNames, @Nullable PackedFiles files) throws IOException;
}
