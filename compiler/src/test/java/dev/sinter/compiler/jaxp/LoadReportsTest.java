package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.factory;
import static dev.sinter.compiler.jaxp.Jaxp.identity;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.stylesheet;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.Stylesheets;
import dev.sinter.runtime.value.Name;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users of other engines have reported of imports, errors and heavy use. */
class LoadReportsTest {
    private static final String NUMBERED =
            "<xsl:key name='k' match='b' use='.'/><xsl:param name='p'/><xsl:variable name='all' select='//b'/>"
                    + rootRule(
                            "<xsl:for-each select='$all'><xsl:sort select='.'/><xsl:number/>:<xsl:value-of select=\"count(key('k', $p))\"/></xsl:for-each>");

    @TempDir
    Path folder;

    private static String importing(String href) {
        return "<xsl:stylesheet version='1.0' xmlns:xsl='" + Name.XSLT_URI + "'><xsl:import href='" + href
                + "'/></xsl:stylesheet>";
    }

    @Test
    void eachImportInAJarResolvesAgainstItsOwnModule() throws Exception {
        Path jar = folder.resolve("rules 1.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (var entry : Map.of(
                            "a/main.xsl",
                            importing("b/one.xsl"),
                            "a/b/one.xsl",
                            importing("../two.xsl"),
                            "a/two.xsl",
                            stylesheet(rootRule("two")))
                    .entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(UTF_8));
            }
        }
        try (URLClassLoader loader = Stylesheets.classPath(jar)) {
            assertThat(run(
                            factory()
                                    .newTemplates(new StreamSource(
                                            loader.getResource("a/main.xsl").toString())),
                            "<a/>"))
                    .isEqualTo("two");
            assertThatThrownBy(() -> factory().newTemplates(new StreamSource(loader.getResourceAsStream("a/main.xsl"))))
                    .hasMessageContaining("b/one.xsl")
                    .hasMessageContaining("no system id");
        }
    }

    @Test
    void aMistakeInAnImportedModuleHasItsPlaceInTheExceptionAndAtTheListener() throws Exception {
        Files.writeString(
                folder.resolve("part.xsl"),
                stylesheet("<xsl:template match='/'>\n<xsl:value-of select='strng(.)'/></xsl:template>"));
        Path main = Files.writeString(folder.resolve("main.xsl"), importing("part.xsl"));
        TransformerFactory factory = factory();
        Ears ears = new Ears();
        factory.setErrorListener(ears);
        assertThatThrownBy(() -> factory.newTemplates(new StreamSource(main.toFile())))
                .isSameAs(ears.errors.get(0));
        TransformerException error = ears.errors.get(0);
        assertThat(error.getMessage()).startsWith("XPST0017").contains("strng");
        assertThat(error.getLocator().getSystemId()).endsWith("/part.xsl");
        assertThat(List.of(
                        error.getLocator().getLineNumber(), error.getLocator().getColumnNumber()))
                .containsExactly(3, 23);
    }

    @Test
    void identityTransformersLoadNoClassesOfTheirOwn() throws Exception {
        run(identity(), xml("<a/>"));
        long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        for (int i = 0; i < 10_000; i++) {
            assertThat(run(identity(), xml("<a/>"))).isEqualTo("<a/>");
        }
        assertThat(ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before)
                .isLessThan(100);
    }

    /** Returns how many of the runs gave a wrong result. */
    private static int wrongResults(Transformer transformer, int runs, int seed) throws Exception {
        int wrong = 0;
        for (int i = 0; i < runs; i++) {
            boolean isEven = (i + seed) % 2 == 0;
            transformer.setParameter("p", isEven ? "x" : "y");
            String result =
                    run(transformer, xml(isEven ? "<a><b>y</b><b>x</b></a>" : "<a><b>y</b><b>y</b><b>a</b></a>"));
            wrong += result.equals(isEven ? "2:11:1" : "3:21:22:2") ? 0 : 1;
        }
        return wrong;
    }

    @Test
    void sixteenThreadsShareOneTemplates() throws Exception {
        Templates templates = compile(NUMBERED);
        ExecutorService pool = Executors.newFixedThreadPool(16);
        try {
            List<Callable<Integer>> tasks = IntStream.range(0, 16)
                    .<Callable<Integer>>mapToObj(seed -> () -> wrongResults(templates.newTransformer(), 1000, seed))
                    .toList();
            for (Future<Integer> wrong : pool.invokeAll(tasks)) {
                assertThat(wrong.get()).isZero();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void oneTransformerServesAHundredThousandRuns() throws Exception {
        assertThat(wrongResults(compile(NUMBERED).newTransformer(), 100_000, 0)).isZero();
    }

    private static long liveBytes() {
        // The serial collector compacts the whole heap only every fourth time.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void stylesheetsThatAreDroppedAreUnloaded() throws Exception {
        TransformerFactory factory = factory();
        run(compile(rootRule("<first/>")), "<a/>");
        long bytes = liveBytes();
        long classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
        for (int i = 0; i < 2000; i++) {
            assertThat(run(factory.newTemplates(xml(stylesheet(rootRule("<e" + i + "/>")))), "<a/>"))
                    .isEqualTo("<e" + i + "/>");
        }
        assertThat(liveBytes() - bytes).isLessThan(2_000_000);
        assertThat(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes)
                .isLessThan(200);
    }

    @Test
    void aPooledThreadAndItsTransformerLetGoOfALargeInput() throws Exception {
        Transformer transformer = compile(COPY).newTransformer();
        Path large = Files.writeString(
                folder.resolve("large.xml"), "<a>" + "<b c='d'>some text</b>".repeat(1_500_000) + "</a>");
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try {
            long before = liveBytes();
            pool.submit(() -> {
                        transformer.transform(
                                new StreamSource(large.toFile()), new StreamResult(OutputStream.nullOutputStream()));
                        return null;
                    })
                    .get();
            assertThat(liveBytes() - before).isLessThan(4_000_000);
            assertThat(pool.submit(() -> run(transformer, xml("<a/>"))).get()).isEqualTo("<a/>");
        } finally {
            pool.shutdown();
        }
    }
}
