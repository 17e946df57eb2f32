package dev.sinter.runtime.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the documents that the operands name: files as they are, and of a folder all its XML or JSON files, at any depth. */
public final class SourceFiles {
    /**
     * A document.
     *
     * @param name its path below the folder that was named, or else its file's name
     */
    public record Entry(String path, Path name) {}

    private final String extension;
    private final @Nullable Path output;

    public SourceFiles(Settings settings) {
        File folder = settings.output();
        this.extension = settings.arguments().has("--json") ? ".json" : ".xml";
        this.output = folder == null ? null : folder.toPath().toAbsolutePath().normalize();
    }

    public List<Entry> of(List<String> operands) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String operand : operands) {
            if (new File(operand).isDirectory()) {
                entries.addAll(below(Path.of(operand)));
            } else {
                entries.add(new Entry(operand, Path.of(operand.equals("-") ? "stdin" : new File(operand).getName())));
            }
        }
        return entries;
    }

    /** Leaves out what is hidden, and the results of an earlier run. What cannot be read is listed, to fail in its turn. */
    private List<Entry> below(Path root) throws IOException {
        List<Entry> entries = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean isLeftOut =
                        isHidden(folder) || folder.toAbsolutePath().normalize().equals(output);
                return isLeftOut && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                    entries.add(new Entry(file.toString(), root.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (!isHidden(file) && !(failure instanceof FileSystemLoopException)) {
                    entries.add(new Entry(file.toString(), root.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        entries.sort(Comparator.comparing(Entry::name));
        return entries;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
