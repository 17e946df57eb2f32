package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands and the Java of the manual, in a folder that has the examples. */
class ManualTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern COMMAND = Pattern.compile(" *(bin/sinter|java -jar) .*examples.*");
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)\\R *```", Pattern.DOTALL);

    /** What the blocks of a page take for granted. */
    private static final String PROGRAM = """
            import dev.sinter.*;
            import dev.sinter.compiler.*;
            import java.io.*;
            import java.util.*;
            import javax.xml.transform.*;
            import javax.xml.transform.stream.*;

            class Examples {
                static Transformation transformation =
                        StylesheetCompiler.standard().compile(new StreamSource("invoice.xsl")).newTransformation();

                public static void main(String[] arguments) throws Exception {%s}
            }""";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheExamples() throws IOException {
        PathUtils.copyDirectory(Path.of("../examples"), folder.resolve("examples"));
    }

    @Test
    void eachCommandThatNamesTheExamplesRuns() throws Exception {
        Set<String> commands = new LinkedHashSet<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            pages.filter(Files::isRegularFile).sorted())
                    .toList()) {
                Files.readAllLines(page).stream()
                        .filter(COMMAND.asMatchPredicate())
                        .forEach(line -> commands.add(line.strip()));
            }
        }
        StringBuilder printed = new StringBuilder();
        for (String line : commands) {
            List<String> words = new ArrayList<>(List.of(line.split(" +", -1)));
            if (words.remove(0).equals("bin/sinter")) {
                words.addAll(0, List.of("-cp", CLASS_PATH, Main.class.getName()));
            }
            printed.append(java(folder, words));
        }
        assertThat(printed).contains("<h1>Invoice", "<h1>Quote");
        assertThat(folder.resolve("quote.html")).content().contains("<h1>Quote");
        assertThat(folder.resolve("site/invoice.html")).content().contains("<h1>Invoice");
    }

    @Test
    void theJavaCompilesAndRuns() throws Exception {
        String blocks = JAVA_BLOCK
                .matcher(Files.readString(Path.of("../docs/usage.md")))
                .results()
                .map(block -> "{" + block.group(1) + "\n}")
                .collect(Collectors.joining());
        Path program = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(blocks));
        assertThat(java(folder.resolve("examples"), List.of("-cp", CLASS_PATH, program.toString())))
                .containsSubsequence("<h1>Quote", "<h1>Invoice");
    }

    /** An ellipsis stands for lines that are left out. */
    @Test
    void theGuideForContributorsQuotesTheCode() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("../runtime/src/main/java")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file));
            }
        }
        String dense = code.toString().replaceAll("\\s", "");
        assertThat(JAVA_BLOCK
                        .matcher(Files.readString(Path.of("../CONTRIBUTING.md")))
                        .results()
                        .flatMap(block -> Stream.of(block.group(1).split("(?m)^ *\\.\\.\\.$", -1))))
                .isNotEmpty()
                .allMatch(quotation -> dense.contains(quotation.replaceAll("\\s", "")));
    }

    private static String java(Path directory, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
