package dev.sinter.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** The three ways to get one workload's result from a new JVM, each with plain {@code java} and its default options. */
final class ColdRuns {
    enum Way {
        STANDALONE,
        ON_THE_SPOT,
        SAXON
    }

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Workload workload;
    private final Path cli;
    private final Path jar;
    private final Path result;
    private final Path errors;

    /** Builds the standalone jar, in a folder that is also for results. */
    ColdRuns(Workload workload, Path cli, Path folder) throws IOException, InterruptedException {
        this.workload = workload;
        this.cli = cli;
        this.jar = folder.resolve("standalone.jar");
        this.result = folder.resolve("result");
        this.errors = folder.resolve("errors");
        run(JAVA, "-jar", cli, "compile", "--standalone", "-o", jar, workload.stylesheet());
    }

    /** The milliseconds from the start of the process to its exit. */
    double time(Way way) throws IOException, InterruptedException {
        return switch (way) {
            case STANDALONE -> run(JAVA, "-jar", jar, workload.source());
            case ON_THE_SPOT -> run(JAVA, "-jar", cli, workload.stylesheet(), workload.source());
            case SAXON ->
                run(
                        JAVA,
                        "-cp",
                        saxonsClassPath(),
                        "net.sf.saxon.Transform",
                        "-s:" + workload.source(),
                        "-xsl:" + workload.stylesheet());
        };
    }

    byte[] lastResult() throws IOException {
        return Files.readAllBytes(result);
    }

    /** Only its own jars, so that it searches no others. */
    private static String saxonsClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> FilenameUtils.getName(entry).matches("(Saxon-HE|xmlresolver)-.*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private double run(Object... words) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .redirectOutput(result.toFile())
                .redirectError(errors.toFile());
        long start = System.nanoTime();
        int status = command.start().waitFor();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        if (status != 0) {
            throw new IOException(String.join(" ", command.command()) + " failed:\n" + Files.readString(errors));
        }
        return milliseconds;
    }
}
