package dev.sinter.maven;

import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/**
 * Remembers what each stylesheet's classes were made from. An entry is a file with the name of the class: a line for the
 * settings and the compiler, and then one with the digest and the URI of each module.
 */
final class Ledger {
    private final Path folder;
    private final Path classes;

    Ledger(Path folder, Path classes) {
        this.folder = folder;
        this.classes = classes;
    }

    boolean isCurrent(String className, String settings) throws IOException {
        Path entry = folder.resolve(className);
        if (!Files.exists(entry) || !Files.exists(entryClass(className))) {
            return false;
        }
        List<String> recorded = Files.readAllLines(entry);
        List<String> modules = recorded.stream()
                .skip(1)
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .toList();
        return recorded.equals(lines(settings, modules)) && recorded.stream().noneMatch(line -> line.startsWith("?"));
    }

    /** With empty settings, the classes are noted only so that they can be removed. */
    void record(String className, String settings, Collection<String> modules) throws IOException {
        Files.createDirectories(folder);
        Files.write(folder.resolve(className), lines(settings, modules));
    }

    void removeAllBut(Set<String> classNames) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                for (String className :
                        entries.map(entry -> entry.getFileName().toString()).toList()) {
                    if (!classNames.contains(className)) {
                        remove(className);
                    }
                }
            }
        }
    }

    /** Deletes an entry, and its classes if they are still a stylesheet's. */
    void remove(String className) throws IOException {
        Path entryClass = entryClass(className);
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        if (Files.deleteIfExists(folder.resolve(className))
                && Files.exists(entryClass(className + Program.CLASS_SUFFIX))) {
            Files.deleteIfExists(entryClass);
            try (DirectoryStream<Path> parts =
                    Files.newDirectoryStream(entryClass.resolveSibling("."), simpleName + "$*.class")) {
                for (Path part : parts) {
                    Files.delete(part);
                }
            }
        }
    }

    private Path entryClass(String className) {
        return classes.resolve(className.replace('.', '/') + ".class");
    }

    private static List<String> lines(String settings, Collection<String> modules) {
        List<String> lines = new ArrayList<>(
                List.of(settings + " " + buildOf(StylesheetCompiler.class) + " " + buildOf(Program.class)));
        modules.forEach(uri -> lines.add(digestOfModule(uri) + " " + uri));
        return lines;
    }

    /** A snapshot changes without a new version. */
    private static String buildOf(Class<?> type) {
        String location =
                type.getProtectionDomain().getCodeSource().getLocation().toString();
        File jar = Resources.localFile(location);
        return location + "@" + (jar == null ? 0 : jar.lastModified());
    }

    /** A question mark where the module may be more than its bytes, as with a DTD, whose entities no resolver sees. */
    private static String digestOfModule(String uri) {
        try {
            Source source = Resources.standard().resolve(uri, "", "XTSE0165");
            try (InputStream in = ((StreamSource) source).getInputStream()) {
                String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                return text.replace("\0", "").contains("<!DOCTYPE") ? "?" : digest(text);
            }
        } catch (IOException | Fault unreadable) {
            return "?";
        }
    }

    static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
