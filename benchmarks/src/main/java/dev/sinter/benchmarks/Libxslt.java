package dev.sinter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs Debian's libxslt, by the C program that comes with the workloads. That is built on first use. */
final class Libxslt {
    private static final Path PROGRAM = Workload.scratch().resolve("time-libxslt");
    private static final @Nullable String ABSENCE = build();

    private final double microseconds;
    private final byte[] result;

    /** Repeats the operation for so long, and at least for three batches of 0.1 seconds. */
    Libxslt(Workload workload, double seconds) throws IOException {
        Path output = Files.createTempFile("sinter-libxslt", null);
        try {
            String figures = Child.outputOf(List.of(
                    PROGRAM.toString(),
                    workload.stylesheet().toString(),
                    workload.source().toString(),
                    output.toString(),
                    Double.toString(seconds)));
            microseconds = 1000 * Double.parseDouble(figures.substring(0, figures.indexOf(' ')));
            result = Files.readAllBytes(output);
        } finally {
            Files.delete(output);
        }
    }

    /** Why libxslt cannot be run here, or null if it can. */
    static @Nullable String absence() {
        return ABSENCE;
    }

    private static @Nullable String build() {
        Path source = Workload.table().resolveSibling("time-libxslt.c");
        try {
            Files.createDirectories(Workload.scratch());
            List<String> command = new ArrayList<>(List.of("gcc", "-O2", "-o", PROGRAM.toString(), source.toString()));
            command.addAll(List.of(Child.outputOf(List.of("pkg-config", "--cflags", "--libs", "libexslt"))
                    .strip()
                    .split(" +", -1)));
            Child.outputOf(command);
            return null;
        } catch (IOException failure) {
            return "building " + source + " takes gcc, pkg-config and libxslt1-dev (" + failure.getMessage() + ")";
        }
    }

    /** The median of the batches. */
    double microseconds() {
        return microseconds;
    }

    byte[] result() {
        return result;
    }
}
