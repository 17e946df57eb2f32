package dev.sinter.maven;

import dev.sinter.compiler.pack.ClassFolder;
import dev.sinter.compiler.pack.Recording;
import dev.sinter.compiler.pack.TransletFiles;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;

/**
 * Remembers what each stylesheet's classes were made from. An entry is a file with the name of the class: a line for the
 * settings and the compiler, and then one with the digest and the URI of each file that was packed.
 */
final class Ledger {
    private final Path folder;
    private final ClassFolder classes;

    Ledger(Path folder, ClassFolder classes) {
        this.folder = folder;
        this.classes = classes;
    }

    boolean isCurrent(String className, String settings) throws IOException {
        Path entry = folder.resolve(className);
        if (!Files.exists(entry) || !classes.hasWhole(className)) {
            return false;
        }
        List<String> recorded = Files.readAllLines(entry);
        try {
            List<FileCopy> files = recorded.stream()
                    .skip(1)
                    .map(line -> Recording.copy(
                            new StreamSource(line.substring(line.indexOf(' ') + 1)), Resources.standard()))
                    .toList();
            return recorded.equals(lines(settings, files));
        } catch (SinterException gone) {
            return false;
        }
    }

    void record(String className, String settings, Collection<FileCopy> files) throws IOException {
        Files.createDirectories(folder);
        Files.write(folder.resolve(className), lines(settings, files));
    }

    /** Has the next build compile a stylesheet again, however this one ends. Its classes stay. */
    void outdate(String className) throws IOException {
        if (Files.exists(folder.resolve(className))) {
            Files.write(folder.resolve(className), List.of());
        }
    }

    void removeAllBut(Set<String> classNames) throws IOException {
        for (String className : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (!classNames.contains(className)) {
                remove(className);
            }
        }
    }

    /** Deletes an entry, and its classes if they are still a stylesheet's. */
    private void remove(String className) throws IOException {
        if (Files.deleteIfExists(folder.resolve(className))) {
            classes.remove(className);
        }
    }

    private static List<String> lines(String settings, Collection<FileCopy> files) {
        String digest = TransletFiles.digest(settings.getBytes(StandardCharsets.UTF_8));
        List<String> lines = new ArrayList<>(List.of(digest + " " + RuntimeBuild.ID + " " + compilerBuild()));
        files.forEach(file -> lines.add(TransletFiles.digest(file.bytes()) + " " + file.uri()));
        return lines;
    }

    /** A snapshot changes without a new version. */
    private static String compilerBuild() {
        String location =
                Packer.class.getProtectionDomain().getCodeSource().getLocation().toString();
        File jar = Resources.localFile(location);
        return location + "@" + (jar == null ? 0 : jar.lastModified());
    }
}
