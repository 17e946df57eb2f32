package dev.sinter.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.StylesheetCompiler;
import java.io.StringWriter;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DocBook xslTNG, which runs a pipeline of further stylesheets with {@code fn:transform}. */
class DocBookTest {
    private static final String FOLDER = "/org/docbook/xsltng/xslt";

    /** Every node in order, but for the two that name the time and the engine. */
    private static List<String> outline(String html) throws Exception {
        return Published.select(
                "//node()[not(@name = ('dc.modified', 'generator'))] ! string-join((path(), sort(@* ! (name() || '=' || .)), .[not(self::*)]), ' ')",
                html);
    }

    private static String run(Stylesheet stylesheet) {
        StringWriter html = new StringWriter();
        stylesheet
                .newTransformation()
                .source(Published.source("/real/article.xml"))
                .outputProperty("method", "xml")
                .writeTo(new StreamResult(html));
        return html.toString();
    }

    @Test
    void theResultIsThatOfSaxonOnTheSpotAndPrecompiled(@TempDir Path folder) throws Exception {
        List<String> expected = outline(Published.transform(
                Published.saxon(), Published.source(FOLDER + "/docbook.xsl"), Published.source("/real/article.xml")));
        assertThat(expected).anyMatch(node -> node.endsWith("They do not melt."));
        StylesheetCompiler compiler = StylesheetCompiler.standard().withWarnings(warning -> {});

        assertThat(outline(run(compiler.compile(Published.source(FOLDER + "/docbook.xsl")))))
                .isEqualTo(expected);

        Path sources = unpacked(folder.resolve("sources"));
        Path classes = folder.resolve("classes");
        compiler.withResource(sources)
                .writeClasses(new StreamSource(sources.resolve("docbook.xsl").toFile()), "real.DocBook", classes);
        PathUtils.deleteDirectory(sources);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            assertThat(outline(run(Stylesheet.load(loader, "real.DocBook")))).isEqualTo(expected);
        }
    }

    private static Path unpacked(Path folder) throws Exception {
        URL jar = ((JarURLConnection) Published.url(FOLDER + "/docbook.xsl").openConnection()).getJarFileURL();
        try (FileSystem entries = FileSystems.newFileSystem(Path.of(jar.toURI()))) {
            PathUtils.copyDirectory(entries.getPath(FOLDER), folder);
        }
        return folder;
    }
}
