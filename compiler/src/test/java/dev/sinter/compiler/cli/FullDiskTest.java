package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.compiler.Stylesheets;
import dev.sinter.compiler.pack.TransletFiles;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on the size of a process's files stands in for a disk that fills while they are written. */
class FullDiskTest {
    @TempDir
    Path folder;

    /** Writes a result, or classes, through the Java API. */
    static final class Client {
        private Client() {}

        public static void main(String[] arguments) throws IOException {
            Source source = new StreamSource(new File(arguments[0]));
            File out = new File(arguments[1]);
            if (out.isDirectory()) {
                StylesheetCompiler.standard().writeClasses(source, "Page", out.toPath());
            } else {
                StylesheetCompiler.standard()
                        .compile(source)
                        .newTransformation()
                        .source(Stylesheets.document())
                        .writeTo(new StreamResult(out));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compile -o ~/out/old.jar ~/large.xsl",
                "upgrade ~/out/old.jar",
                "~/large.xsl ~/out/old.jar",
                "~/large.xsl ~/out"
            })
    void whatWasThereStaysWhole(String line) throws Exception {
        assumeTrue(Shell.has("bash"), "bash is not installed");
        Shell shell = new Shell(folder);
        shell.stylesheet("small.xsl", "");
        shell.stylesheet(
                "large.xsl",
                "<xsl:template match='/'>" + IntStream.range(0, 20_000).boxed().toList() + "</xsl:template>");
        assertThat(shell.sinter("compile -o ~/out/old.jar ~/large.xsl")).isZero();
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("out/old.jar"))) {
            Path descriptor = zip.getPath(Layout.STYLESHEETS + "translet.Large");
            Files.writeString(descriptor, Files.readString(descriptor).replace(RuntimeBuild.ID, "0.0.1"));
        }
        Client.main(new String[] {shell.expand("~/small.xsl"), shell.expand("~/out")});
        Map<Path, String> before = contents();

        List<String> command = new ArrayList<>(List.of(
                "bash",
                "-c",
                "ulimit -f 40; exec \"$@\"",
                "bash",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                (line.startsWith("~") ? Client.class : Main.class).getName()));
        command.addAll(shell.words(line));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_MESSAGES", "C");
        Process process = builder.start();

        assertThat(process.getInputStream().readAllBytes()).asString().contains("File too large");
        assertThat(process.waitFor()).isNotZero();
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(file, TransletFiles.digest(Files.readAllBytes(file)));
            }
        }
        return digests;
    }
}
