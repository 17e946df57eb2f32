package dev.sinter.compiler.pack;

import dev.sinter.runtime.exec.Program;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import org.apache.commons.io.file.PathUtils;

/** Writes a stylesheet's classes below the root of a class path. */
public final class ClassFolder {
    private ClassFolder() {}

    /** A {@code $} is refused because it marks the classes that belong to a stylesheet. */
    public static void checkName(String className) {
        if (!SourceVersion.isName(className) || className.contains("$")) {
            throw new IllegalArgumentException("'" + className + "' cannot be the name of a stylesheet's class");
        }
    }

    /** Writes the classes, which are given by their binary names, and deletes those of an earlier compilation. */
    public static void write(Map<String, byte[]> classes, String className, Path root) throws IOException {
        Path entry = fileOf(className, root);
        Path program = fileOf(className + Program.CLASS_SUFFIX, root);
        if (Files.exists(entry) && !Files.exists(program)) {
            throw new IOException(entry + " exists, and is not a compiled stylesheet");
        }
        PathUtils.createParentDirectories(entry.toAbsolutePath());
        String parts = className.substring(className.lastIndexOf('.') + 1) + "$*.class";
        try (DirectoryStream<Path> earlier =
                Files.newDirectoryStream(entry.toAbsolutePath().getParent(), parts)) {
            Files.deleteIfExists(entry);
            for (Path file : earlier) {
                Files.delete(file);
            }
        }
        // The entry class comes last, so that it is never there without the rest.
        for (Map.Entry<String, byte[]> file :
                new TreeMap<>(classes).descendingMap().entrySet()) {
            Files.write(fileOf(file.getKey(), root), file.getValue());
        }
    }

    private static Path fileOf(String className, Path root) {
        return root.resolve(className.replace('.', '/') + ".class");
    }
}
