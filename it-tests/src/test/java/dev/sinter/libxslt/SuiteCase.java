package dev.sinter.libxslt;

import dev.sinter.ReadOptions;
import dev.sinter.Stylesheet;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.SinterException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/**
 * A case of libxslt's suite: {@code name.xsl} on {@code name.xml} gives {@code name.out}. Where there is none, the run must fail
 * if {@code name.err} reports an error, and else write nothing. The default access policy keeps a case from the network.
 */
record SuiteCase(Path suite, String name) {
    /** Starts the reason of a case that differs only in blank lines, or in the space that starts a line. */
    static final String LAYOUT_ONLY = "Layout:";

    private static final Pattern REPORTS_ERROR = Pattern.compile("error|no result|is allowed|no namespace bound");

    static List<SuiteCase> allIn(Path suite) throws IOException {
        try (Stream<Path> files = Files.walk(suite)) {
            return files.map(file -> suite.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(".xsl"))
                    .sorted()
                    .map(path -> new SuiteCase(suite, path.substring(0, path.length() - ".xsl".length())))
                    .filter(each -> Files.exists(each.file("xml")))
                    .toList();
        }
    }

    private Path file(String suffix) {
        return suite.resolve(name + "." + suffix);
    }

    private byte[] read(String suffix) {
        try {
            return Files.exists(file(suffix)) ? Files.readAllBytes(file(suffix)) : new byte[0];
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Why the case fails, if it does. Secondary results go to the folder. */
    Optional<String> failure(Path scratch) {
        boolean mustFail = !Files.exists(file("out"))
                && REPORTS_ERROR
                        .matcher(new String(read("err"), StandardCharsets.UTF_8))
                        .find();
        try {
            Stylesheet stylesheet = StylesheetCompiler.standard()
                    .withExtension(TestModule.class)
                    .withWarnings(warning -> {})
                    .compile(new StreamSource(file("xsl").toFile()));
            ByteArrayOutputStream result = new ByteArrayOutputStream();
            // libxslt's own runner sets these two parameters, and registers the test module.
            stylesheet
                    .newTransformation()
                    .source(new StreamSource(file("xml").toFile()))
                    .parameter("test", "passed_value")
                    .parameter("test2", "passed_value2")
                    .readOptions(ReadOptions.standard().withWarnings(warning -> {}))
                    .messages((content, terminates) -> {})
                    .baseOutputUri(scratch.resolve("result").toString())
                    .writeTo(new StreamResult(result));
            Map<String, String> properties = stylesheet.outputProperties();
            if (mustFail) {
                return Optional.of("expected an error");
            }
            Serialized found = Serialized.of(result.toByteArray(), properties)
                    .relativeTo(file("xml").getParent());
            Serialized expected = Serialized.of(read("out"), properties);
            boolean isAlike =
                    found.compacted().differenceFrom(expected.compacted()).isEmpty();
            return found.differenceFrom(expected)
                    .map(difference -> isAlike ? LAYOUT_ONLY + " " + difference : difference);
        } catch (SinterException error) {
            return mustFail
                    ? Optional.empty()
                    : Optional.of(error.code() + " at " + error.location() + ": " + error.description());
        }
    }
}
