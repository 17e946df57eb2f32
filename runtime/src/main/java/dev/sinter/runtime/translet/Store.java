package dev.sinter.runtime.translet;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.PackedFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where translets are kept: a jar, or a class path. */
public interface Store {
    /** The bytes at a path of the {@link Layout}, or null if there are none. */
    byte @Nullable [] read(String path) throws IOException;

    /** A loader for the given classes, which fit this runtime. It reads them all now, so that no run finds one damaged. */
    default MemoryLoader loader(Translet translet, List<String> classNames, @Nullable PackedFiles files)
            throws IOException {
        return new MemoryLoader(Program.class.getClassLoader(), classes(classNames), files, translet);
    }

    default Map<String, byte[]> classes(List<String> classNames) throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        for (String className : classNames) {
            byte[] bytes = read(Layout.classFile(className));
            if (bytes == null) {
                throw new IOException("it is damaged: the class " + className + " is missing");
            }
            classes.put(className, bytes);
        }
        return classes;
    }
}
