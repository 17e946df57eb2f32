package dev.sinter.compiler.pack;

import dev.sinter.runtime.cli.Standalone;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.OutputFile;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;

/** The entries of a jar that is yet to be written. The same entries always give the same bytes. */
public final class JarContents {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final String RUNTIME_CLASSES = "dev/sinter/";
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final SortedMap<String, byte[]> entries = new TreeMap<>();

    /** Entries of another's jar that must stay uncompressed, such as nested jars. */
    private final Set<String> stored = new HashSet<>();

    public JarContents() {
        setManifest("");
    }

    /** All the entries of a jar. */
    public static JarContents of(JarStore jar) throws IOException {
        JarContents contents = new JarContents();
        for (String path : jar.list("")) {
            if (path.matches("(?i)META-INF/[^/]+\\.SF")) {
                throw new IOException("it is signed, and a change would break the signature");
            }
            contents.entries.put(path, Objects.requireNonNull(jar.read(path)));
            if (!jar.isDeflated(path)) {
                contents.stored.add(path);
            }
        }
        return contents;
    }

    private void setManifest(String attributes) {
        entries.put(MANIFEST, ("Manifest-Version: 1.0\r\n" + attributes + "\r\n").getBytes(StandardCharsets.UTF_8));
    }

    public void addAll(Map<String, byte[]> more) {
        entries.putAll(more);
    }

    /** Removes the classes of a stylesheet, other than its entry class. */
    public void removeClassesOf(String name) {
        String prefix = name.replace('.', '/') + "$";
        entries.keySet().removeIf(path -> path.startsWith(prefix) && path.endsWith(".class"));
    }

    public void addIndex(Collection<String> names) throws IOException {
        entries.putAll(Index.of(names, path -> Objects.requireNonNull(entries.get(path))));
    }

    public void makeStandalone() throws IOException {
        setManifest("Main-Class: " + Standalone.class.getName() + "\r\n");
        replaceRuntime();
    }

    public boolean hasRuntime() {
        return entries.containsKey(RuntimeBuild.RESOURCE);
    }

    /** Whether it holds the compiler too, which would not fit another runtime. */
    public boolean hasCompiler() {
        return entries.keySet().stream().anyMatch(path -> path.startsWith(RUNTIME_CLASSES + "compiler/"));
    }

    /** Puts in the runtime that this compiler runs with. */
    public void replaceRuntime() throws IOException {
        entries.keySet().removeIf(JarContents::isOfRuntime);
        String location = Program.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        File home = Resources.localFile(location);
        if (home == null) {
            throw new IOException("the runtime cannot be copied from " + location);
        }
        try (FileSystem jar = home.isFile() ? FileSystems.newFileSystem(home.toPath()) : null) {
            Path root = jar == null ? home.toPath() : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root.resolve(RUNTIME_CLASSES))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String path =
                            FilenameUtils.separatorsToUnix(root.relativize(file).toString());
                    if (isOfRuntime(path)) {
                        entries.put(path, Files.readAllBytes(file));
                    }
                }
            }
        }
        entries.put(RuntimeBuild.RESOURCE, RuntimeBuild.ID.getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isOfRuntime(String path) {
        return path.matches(RUNTIME_CLASSES + "([^/]+|(runtime|error|jaxp)/.*[^/])");
    }

    /** Replaces the file all at once. */
    public void write(Path path) throws IOException {
        try (OutputFile file = OutputFile.open(path)) {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file.stream()))) {
                write(zip, MANIFEST);
                for (String entry : entries.keySet()) {
                    if (!entry.equals(MANIFEST)) {
                        write(zip, entry);
                    }
                }
            }
            file.commit();
        }
    }

    private void write(ZipOutputStream zip, String path) throws IOException {
        byte[] bytes = Objects.requireNonNull(entries.get(path));
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(TIME);
        // What every start reads is not compressed.
        if (path.endsWith(".class")
                || path.equals(MANIFEST)
                || path.startsWith(Layout.STYLESHEETS)
                || stored.contains(path)) {
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(Layout.checksum(bytes));
        }
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
