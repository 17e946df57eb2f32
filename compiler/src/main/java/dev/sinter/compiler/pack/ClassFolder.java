package dev.sinter.compiler.pack;

import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.output.OutputFile;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.Layout;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The translets below the root of a class path. */
public final class ClassFolder {
    private final Path root;

    public ClassFolder(Path root) {
        this.root = root;
    }

    /** Whether a stylesheet is there, with all its classes and files. */
    public boolean hasWhole(String name) {
        try {
            Descriptor descriptor = descriptor(name);
            return Stream.concat(
                            Stream.concat(Stream.of(name), descriptor.values(Descriptor.CLASS).stream())
                                    .map(Layout::classFile),
                            descriptor.pairs(Descriptor.FILE).values().stream().map(Layout.FILES::concat))
                    .allMatch(path -> Files.exists(root.resolve(path)));
        } catch (IOException missing) {
            return false;
        }
    }

    /** Writes a translet's entries in place of those of an earlier compilation, which go only when all are on the disk. */
    public void write(String name, Map<String, byte[]> entries) throws IOException {
        String descriptor = Layout.STYLESHEETS + name;
        Path entryClass = root.resolve(Layout.classFile(name));
        if (Files.exists(entryClass) && !isStylesheet(name)) {
            throw new IOException(entryClass + " exists, and is not a compiled stylesheet");
        }
        // The descriptor and the entry class come last, so that neither is there without the rest.
        List<String> paths = new ArrayList<>(entries.keySet());
        paths.sort(Comparator.comparing(path -> path.equals(descriptor) || path.equals(Layout.classFile(name))));
        List<OutputFile> drafts = new ArrayList<>();
        try {
            for (String path : paths) {
                OutputFile draft = OutputFile.open(root.resolve(path), false);
                drafts.add(draft);
                try (OutputStream stream = draft.stream()) {
                    stream.write(Objects.requireNonNull(entries.get(path)));
                }
            }
            delete(name);
            for (OutputFile draft : drafts) {
                draft.commit();
            }
        } finally {
            for (OutputFile draft : drafts) {
                draft.close();
            }
        }
        tidy();
    }

    /** Removes a stylesheet, and the files that no other needs. */
    public void remove(String name) throws IOException {
        delete(name);
        tidy();
    }

    private boolean isStylesheet(String name) {
        return Files.exists(root.resolve(Layout.STYLESHEETS + name))
                || Files.exists(root.resolve(Layout.classFile(name + Program.CLASS_SUFFIX)));
    }

    private void delete(String name) throws IOException {
        if (isStylesheet(name)) {
            Path entryClass = root.resolve(Layout.classFile(name));
            Files.deleteIfExists(entryClass);
            Files.deleteIfExists(root.resolve(Layout.STYLESHEETS + name));
            Files.deleteIfExists(root.resolve(NativeImage.path(name)));
            String folder = Layout.classFile(name).substring(0, name.lastIndexOf('.') + 1);
            String prefix = name.substring(folder.length()) + "$";
            deleteIn(folder, file -> file.startsWith(prefix) && file.endsWith(".class"));
        }
    }

    /** Brings what the stylesheets share into line with their descriptors. */
    private void tidy() throws IOException {
        Set<String> digests = new HashSet<>();
        List<String> names = list(Layout.STYLESHEETS);
        for (String name : names) {
            digests.addAll(descriptor(name).pairs(Descriptor.FILE).values());
        }
        deleteIn(Layout.FILES, digest -> !digests.contains(digest));
        Map<String, byte[]> index =
                Index.of(names.stream().filter(this::hasWhole).toList(), this::read);
        deleteIn(Layout.INDEX, checksum -> !index.containsKey(Layout.INDEX + checksum));
        for (Map.Entry<String, byte[]> list : index.entrySet()) {
            write(list.getKey(), list.getValue());
        }
    }

    private Descriptor descriptor(String name) throws IOException {
        byte[] bytes = read(Layout.STYLESHEETS + name);
        try {
            return Descriptor.parse(bytes);
        } catch (IOException unusable) {
            throw new IOException("cannot use " + name + " in " + root + ": " + unusable.getMessage(), unusable);
        }
    }

    private byte[] read(String path) throws IOException {
        return Files.readAllBytes(root.resolve(path));
    }

    private void write(String path, byte[] bytes) throws IOException {
        Path file = root.resolve(path).toAbsolutePath();
        if (!Files.exists(file) || !Arrays.equals(bytes, read(path))) {
            try (OutputFile whole = OutputFile.open(file, false)) {
                whole.stream().write(bytes);
                whole.commit();
            }
        }
    }

    private List<String> list(String folder) {
        String[] names = root.resolve(folder).toAbsolutePath().toFile().list();
        return names == null
                ? List.of()
                : Stream.of(names)
                        .filter(name -> !name.startsWith(OutputFile.DRAFT))
                        .toList();
    }

    private void deleteIn(String folder, Predicate<String> isStale) throws IOException {
        for (String name : list(folder)) {
            if (isStale.test(name)) {
                Files.delete(root.resolve(folder + name));
            }
        }
    }
}
