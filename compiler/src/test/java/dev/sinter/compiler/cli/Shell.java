package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.value.Name;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the command line on files in one folder. In an argument or a file, {@code ~} stands for that folder. */
final class Shell {
    final Map<String, String> variables = new HashMap<>(Map.of("XML_CATALOG_FILES", ""));

    private final Path folder;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    Shell(Path folder) {
        this.folder = folder;
    }

    void write(String name, String content) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, expand(content));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** It writes text, and its declarations start on line 2. */
    void stylesheet(String name, String declarations) {
        write(
                name,
                "<xsl:stylesheet version='1.0' xmlns:xsl='" + Name.XSLT_URI + "'>\n" + declarations
                        + "\n<xsl:output method='text'/></xsl:stylesheet>");
    }

    String expand(String text) {
        return text.replace("~", folder.toString());
    }

    /** Spaces separate the arguments. */
    List<String> words(String line) {
        return Stream.of(line.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(this::expand)
                .toList();
    }

    int sinter(String line) {
        out.reset();
        err.reset();
        InputStream in = new ByteArrayInputStream("<a>input</a>".getBytes(StandardCharsets.UTF_8));
        Terminal terminal = new Terminal(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), variables);
        return Main.run(terminal, words(line).toArray(String[]::new));
    }

    String printed() {
        return out.toString(StandardCharsets.UTF_8);
    }

    String errors() {
        return err.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "");
    }

    static boolean has(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> new File(place, program).canExecute());
    }
}
