package dev.sinter.runtime.translet;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.PackedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The translets that a class loader has. It defines their classes itself, each when it is first needed. */
public record ClassPathStore(ClassLoader classPath) implements Store {
    @Override
    public byte @Nullable [] read(String path) throws IOException {
        try (InputStream in = classPath.getResourceAsStream(path)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    @Override
    public MemoryLoader loader(Translet translet, List<String> classNames, @Nullable PackedFiles files)
            throws IOException {
        try {
            Class.forName(translet.name() + Layout.EXPORTS_SUFFIX, true, classPath);
            Class.forName(translet.name() + Program.CLASS_SUFFIX, false, classPath);
        } catch (ClassNotFoundException | LinkageError failure) {
            throw new IOException("its classes are damaged or incomplete: " + failure, failure);
        }
        return new MemoryLoader(classPath, Map.of(), files, translet);
    }
}
