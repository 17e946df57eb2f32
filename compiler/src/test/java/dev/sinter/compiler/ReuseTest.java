package dev.sinter.compiler;

import static dev.sinter.compiler.Stylesheets.classPath;
import static dev.sinter.compiler.Stylesheets.document;
import static dev.sinter.compiler.Stylesheets.module;
import static dev.sinter.compiler.Stylesheets.printing;
import static dev.sinter.compiler.Stylesheets.run;
import static dev.sinter.compiler.Stylesheets.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes from the class path and from a cache are taken while their files stay the same, and no longer. */
class ReuseTest {
    private final TransformerFactory factory = new SinterTransformerFactory();

    /** A compilation shows itself by its warning. */
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Path main;

    @BeforeEach
    void writeSources() throws IOException {
        main = write(
                folder.resolve("xslt/main.xsl"),
                "<!DOCTYPE x SYSTEM 'main.dtd'>" + module("""
                <xsl:import href='parts/part.xsl'/>
                <xsl:template name='warns'><xsl:variable name='unused'/></xsl:template>
                <xsl:template match='/' use-when="doc-available('switch.xml')" priority='1'>switched</xsl:template>
                """ + printing("'&e;', $part, doc('data.xml')")));
        write(folder.resolve("xslt/main.dtd"), "<!ENTITY e 'entity'>");
        write(folder.resolve("xslt/data.xml"), "<a>data</a>");
        writePart("'part'");
        factory.setErrorListener(new ErrorListener() {
            @Override
            public void warning(TransformerException warning) {
                warnings.add(warning.getMessage());
            }

            @Override
            public void error(TransformerException error) {}

            @Override
            public void fatalError(TransformerException error) {}
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data.xml   | <a>new</a>         | entity part new
            main.dtd   | <!ENTITY e "new">  | compiled: new part data
            switch.xml | <a/>               | compiled: switched
            """)
    void aChangedFileIsNeverMissed(String file, String text, String result) throws Exception {
        precompile();
        assertThat(transform()).isEqualTo("entity part data");
        write(folder.resolve("xslt/" + file), text);
        assertThat(transform()).isEqualTo(result);

        PathUtils.deleteDirectory(folder.resolve("classes"));
        Files.deleteIfExists(folder.resolve("xslt/switch.xml"));
        writeSources();
        factory.setAttribute(SinterTransformerFactory.CACHE, folder.resolve("cache"));
        assertThat(List.of(transform(), transform())).containsExactly("compiled: entity part data", "entity part data");
        write(folder.resolve("xslt/" + file), text);
        assertThat(transform()).isEqualTo(result);
    }

    @Test
    void anotherImportResolverOrSettingMeansCompiling() throws Exception {
        precompile();
        factory.setAttribute(SinterTransformerFactory.STRICT, true);
        assertThat(transform()).startsWith("compiled");

        factory.setAttribute(SinterTransformerFactory.STRICT, false);
        factory.setURIResolver((href, base) -> href.endsWith("part.xsl")
                ? new StreamSource(new StringReader(module("<xsl:variable name='part' select='1'/>")))
                : null);
        assertThat(transform()).isEqualTo("compiled: entity 1 data");

        factory.setURIResolver(null);
        writePart("2");
        assertThat(transform()).isEqualTo("compiled: entity 2 data");
    }

    @Test
    void precompiledClassesFollowTheirSourcesToAnotherFolder() throws Exception {
        writePart("document-uri(doc('../data.xml')) ! (if (contains(., 'moved/data.xml')) then error() else .)");
        precompile();
        main = Files.move(folder.resolve("xslt"), folder.resolve("moved")).resolve("main.xsl");

        assertThat(catchThrowableOfType(TransformerException.class, this::transform)
                        .getLocator()
                        .getSystemId())
                .isEqualTo(
                        folder.resolve("moved/parts/part.xsl").toFile().toURI().toString());
        assertThat(warnings).isEmpty();
    }

    @Test
    void precompiledClassesDoNotGetAroundSecureProcessing() throws Exception {
        precompile();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);

        assertThatThrownBy(this::transform).isInstanceOf(TransformerConfigurationException.class);
    }

    @Test
    void aDamagedCacheEntryIsReplacedAndAnUnwritableCacheIsAWarning() throws Exception {
        Path cache = folder.resolve("cache");
        factory.setAttribute(SinterTransformerFactory.CACHE, cache.toString());
        transform();
        Files.writeString(cache.toFile().listFiles()[0].toPath(), "rubbish");
        assertThat(List.of(transform(), transform())).containsExactly("compiled: entity part data", "entity part data");

        factory.setAttribute(SinterTransformerFactory.CACHE, main.resolve("below"));
        assertThat(transform()).isEqualTo("compiled: entity part data");
        assertThat(warnings).anyMatch(warning -> warning.contains("cannot write to the cache"));
    }

    @Test
    void manyMayFillOneCacheAtOnce() {
        StylesheetCompiler compiler = StylesheetCompiler.standard()
                .withCache(folder.resolve("cache"))
                .withWarnings(warning -> assertThat(warning.code()).isEqualTo("SNTR0101"));

        assertThat(IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(turn -> run(compiler.compile(new StreamSource(main.toFile())))))
                .containsOnly("entity part data");
        assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    }

    private void writePart(String value) throws IOException {
        write(folder.resolve("xslt/parts/part.xsl"), module("<xsl:variable name='part' select=\"" + value + "\"/>"));
    }

    private void precompile() throws IOException {
        StylesheetCompiler.standard()
                .withWarnings(warning -> {})
                .writeClasses(new StreamSource(main.toFile()), "p.Main", folder.resolve("classes"));
    }

    private String transform() throws IOException, TransformerException {
        ClassLoader outer = Thread.currentThread().getContextClassLoader();
        warnings.clear();
        try (URLClassLoader loader = classPath(folder.resolve("classes"))) {
            Thread.currentThread().setContextClassLoader(loader);
            StringWriter result = new StringWriter();
            factory.newTransformer(new StreamSource(main.toFile())).transform(document(), new StreamResult(result));
            return (warnings.isEmpty() ? "" : "compiled: ") + result;
        } finally {
            Thread.currentThread().setContextClassLoader(outer);
        }
    }
}
