package dev.sinter.benchmarks;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sinter.Streaming;
import dev.sinter.Transformation;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.input.LargeText;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StreamedWorkloadsTest {
    private static final int[] WINDOWS = {1, 40, 4000};

    @AfterEach
    void restoreTheWindow() {
        System.clearProperty(LargeText.WINDOW_PROPERTY);
    }

    @Test
    void whatStreamsOrIsProjectedGivesTheSameBytes() throws IOException {
        assumeTrue(Files.exists(Workload.table()), "there is no " + Workload.table());
        List<Workload> workloads = Workload.all();
        SoftAssertions softly = new SoftAssertions();
        int streamed = 0;
        int projected = 0;
        for (Workload workload : workloads) {
            String report = report(workload);
            if (report.contains("; The source streams")) {
                streamed++;
                compare(workload, softly);
            } else if (report.contains("is left out")) {
                projected++;
                compare(workload, softly);
            }
        }

        System.out.printf(
                "Of %d workloads, %d stream their source, and %d project it%n", workloads.size(), streamed, projected);
        softly.assertThat(List.of(streamed, projected)).doesNotContain(0);
        softly.assertAll();
    }

    private static String report(Workload workload) {
        Resources quiet = Resources.standard().withWarnings(warning -> {});
        String core = Phases.core(
                Phases.link(new StreamSource(workload.stylesheet().toFile()), quiet, false), CompileOptions.STANDARD);
        return core.substring(core.lastIndexOf("; The source"));
    }

    private static void compare(Workload workload, SoftAssertions softly) {
        Transformation transformation = StylesheetCompiler.standard()
                .withWarnings(warning -> {})
                .compile(new StreamSource(workload.stylesheet().toFile()))
                .newTransformation()
                .messages((content, terminates) -> {})
                .source(new StreamSource(workload.source().toFile()));
        byte[] expected = result(transformation.streaming(Streaming.OFF));
        for (int window : WINDOWS) {
            System.setProperty(LargeText.WINDOW_PROPERTY, Integer.toString(window));
            softly.assertThat(Arrays.mismatch(result(transformation.streaming(Streaming.AUTOMATIC)), expected))
                    .as("the first byte of %s that differs in windows of %d", workload, window)
                    .isEqualTo(-1);
        }
    }

    private static byte[] result(Transformation transformation) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        transformation.writeTo(new StreamResult(bytes));
        return bytes.toByteArray();
    }
}
