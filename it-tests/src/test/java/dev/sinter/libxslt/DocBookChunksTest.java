package dev.sinter.libxslt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.StylesheetCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DocBook's {@code html/chunk.xsl}, which chooses how to write files by what the engine says it has. */
class DocBookChunksTest {
    private static final Path CHUNK =
            Path.of("target/stylesheets/docbook/html/chunk.xsl").toAbsolutePath();
    private static final Path BOOK = Path.of(System.getProperty("sinter.book", "src/test/resources/libxslt/book.xml"))
            .toAbsolutePath();
    private static final Map<String, String> PARAMETERS = Map.of(
            "base.dir", "site/", "generate.legalnotice.link", "1", "generate.manifest", "1", "html.longdesc", "1");

    @Test
    void theFilesAreThoseThatXsltprocWrites(@TempDir Path theirs, @TempDir Path ours) throws Exception {
        xsltproc(theirs);
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(new StreamSource(CHUNK.toFile()));
        var transformation = stylesheet
                .newTransformation()
                .source(new StreamSource(BOOK.toFile()))
                .messages((content, terminates) -> {});
        PARAMETERS.forEach(transformation::parameter);
        transformation
                .baseOutputUri(ours.resolve("principal").toString())
                .writeTo(new StreamResult(new java.io.StringWriter()));

        Map<String, Serialized> expected = filesIn(theirs);
        Map<String, Serialized> found = filesIn(ours);
        assertThat(expected).containsKey("site/index.html").hasSizeGreaterThan(8);
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((name, content) ->
                assertThat(found.get(name).differenceFrom(content)).as(name).isEmpty());
    }

    private static void xsltproc(Path folder) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("xsltproc", "--nonet"));
        PARAMETERS.forEach((name, value) -> command.addAll(List.of("--stringparam", name, value)));
        command.addAll(List.of(CHUNK.toString(), BOOK.toString()));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(process.waitFor()).isZero();
        } catch (IOException missing) {
            abort("xsltproc is not installed");
        }
    }

    /** By their names, in which a generated id counts as any other. */
    private static Map<String, Serialized> filesIn(Path folder) throws IOException {
        Map<String, Serialized> files = new TreeMap<>();
        try (Stream<Path> below = Files.walk(folder)) {
            for (Path file : below.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                Map<String, String> properties =
                        Map.of("encoding", "ISO-8859-1", "method", name.endsWith(".html") ? "html" : "text");
                assertThat(files.put(Serialized.numberIds(name), Serialized.of(Files.readAllBytes(file), properties)))
                        .isNull();
            }
        }
        return files;
    }
}
