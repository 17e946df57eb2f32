package dev.sinter.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Document;
import dev.sinter.Loaders;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.compiler.StylesheetCompiler;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A server's life: long-lived threads compile stylesheets, share them and a document, fail now and then, and drop them. */
class SoakTest {
    private static final int THREADS = 6;
    private static final int ROUNDS = 12 * Effort.FACTOR;
    private static final int ITEMS = 300;
    private static final String SOURCE = IntStream.range(0, ITEMS)
            .mapToObj(i -> "<item n='" + i + "' k='k" + i % THREADS + "'/>")
            .collect(Collectors.joining("", "<r>", "</r>"));

    /** Uses what is built on first use, or kept between runs: indexes, pictures, regular expressions, a large stack. */
    private static final String DECLARATIONS = """
            <xsl:output method="text"/>
            <xsl:param name="thread" as="xs:integer" select="0"/>
            <xsl:param name="fails" select="false()"/>
            <xsl:key name="by-k" match="item" use="@k"/>
            <xsl:variable name="mine" select="key('by-k', 'k' || $thread)"/>
            <xsl:function name="p:depth">
              <xsl:param name="n"/>
              <xsl:sequence select="if ($n = 0) then 0 else 1 + p:depth($n - 1)"/>
            </xsl:function>
            <xsl:template match="/">
              <xsl:value-of select="'ROUND', count($mine[@k = //item[@n = current()/r/item[$thread + 1]/@n]/@k]), p:depth(5000), ''"/>
              <xsl:for-each select="$mine">
                <xsl:sort select="@n" data-type="number" order="descending"/>
                <xsl:if test="position() = 1"><xsl:number/></xsl:if>
              </xsl:for-each>
              <xsl:value-of select="if ($fails) then error() else replace(format-number($thread, '00'), '^0|ROUND', ' #')"/>
            </xsl:template>""";

    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    private final Document shared = Document.parse(text(SOURCE));

    @AfterEach
    void stopThreads() {
        pool.shutdownNow();
    }

    @Test
    void threadsGetTheirOwnResultsAndDroppedStylesheetsAreUnloaded() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            round("round" + round, loaders);
        }
        // The threads and the document are still in use, so what they have kept would show.
        for (int attempt = 0; attempt < 20 && !loaders.isEmpty(); attempt++) {
            System.gc();
            loaders.removeIf(loader -> loader.refersTo(null));
        }
        assertThat(loaders).isEmpty();
        assertThat(shared.toString()).contains("<item");
    }

    /** Each thread compiles at once, and then all make the first runs of one stylesheet at once. */
    private void round(String name, List<WeakReference<ClassLoader>> loaders) throws Exception {
        String module = Compilation.module("3.0", DECLARATIONS.replace("ROUND", name));
        List<Stylesheet> compiled =
                onAllThreads(thread -> StylesheetCompiler.standard().compile(text(module)));
        List<ClassLoader> used = onAllThreads(thread -> {
            String expected = name + " " + ITEMS / THREADS + " 5000 " + (ITEMS - THREADS + thread + 1) + " #" + thread;
            assertThat(result(compiled.get(0).newTransformation().source(shared), thread))
                    .isEqualTo(expected);
            Stylesheet own = compiled.get(thread);
            assertThatThrownBy(() ->
                            result(own.newTransformation().source(text(SOURCE)).parameter("fails", true), thread))
                    .hasMessageContaining("FOER0000");
            assertThat(result(own.newTransformation().source(text(SOURCE)), thread))
                    .isEqualTo(expected);
            assertThat(result(own.newTransformation().source(shared), thread)).isEqualTo(expected);
            return Loaders.of(own);
        });
        used.forEach(loader -> loaders.add(new WeakReference<>(loader)));
    }

    private <T> List<T> onAllThreads(IntFunction<T> job) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<T>> jobs = IntStream.range(0, THREADS)
                .<Callable<T>>mapToObj(thread -> () -> {
                    start.await();
                    return job.apply(thread);
                })
                .toList();
        List<T> results = new ArrayList<>();
        for (Future<T> done : pool.invokeAll(jobs, 2, TimeUnit.MINUTES)) {
            results.add(done.get());
        }
        return results;
    }

    private static String result(Transformation transformation, int thread) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        transformation.parameter("thread", thread).writeTo(new StreamResult(result));
        return result.toString(StandardCharsets.UTF_8);
    }

    private static StreamSource text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
