package dev.sinter.benchmarks;

import dev.sinter.compiler.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine;

/** The command behind {@code bin/benchmark streaming}. */
@CommandLine.Command(
        name = "benchmark streaming",
        mixinStandardHelpOptions = true,
        description = "Transforms a large generated file in a heap of 64 MB, and times that beside a bare parse.")
public final class LargeInputs implements Callable<Integer> {
    private static final String HEAP = "-Xmx64m";

    @CommandLine.Option(names = "--megabytes", description = "The size of the file; by default ${DEFAULT-VALUE}.")
    private long megabytes = 3000;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new LargeInputs()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("sinter-streaming");
        try {
            measure(folder, megabytes, new PrintWriter(System.out, true, Charset.defaultCharset()));
            return 0;
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** Fails at the first run that fails or gives a wrong result. */
    static void measure(Path folder, long megabytes, PrintWriter out) throws IOException, InterruptedException {
        Path source = folder.resolve("orders.xml");
        source.toFile().deleteOnExit();
        Orders orders = new Orders(source, megabytes * 1_000_000);
        double size = Files.size(source) / 1e6;
        out.printf(
                "%,d orders in %s MB. Each row is a whole process under %s, whose result is checked.%n",
                orders.count(), Table.amount(size), HEAP);
        Table table = new Table(out, "Seconds", "MB/s", "Times the bare parse's speed");
        double bare = seconds(new Fingerprint(), BareParse.class, source);
        table.add("JDK SAX, no work", Table.amount(bare), Table.amount(size / bare), Table.ratio(1));
        for (Task task : List.of(new Task("orders-to-csv", orders.csv), new Task("edit-orders", orders.edited))) {
            double seconds = seconds(task.result(), Main.class, task.stylesheetIn(folder), source);
            table.add(task.name(), Table.amount(seconds), Table.amount(size / seconds), Table.ratio(bare / seconds));
        }
    }

    private record Task(String name, Fingerprint result) {
        Path stylesheetIn(Path folder) throws IOException {
            try (InputStream text = Objects.requireNonNull(Task.class.getResourceAsStream(name + ".xsl"))) {
                return Files.write(folder.resolve(name + ".xsl"), text.readAllBytes());
            }
        }
    }

    /** The result comes through a pipe, so that the disk's speed of writing does not count. */
    private static double seconds(Fingerprint expected, Class<?> main, Path... files)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, HEAP, "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"), main.getName()));
        List.of(files).forEach(file -> command.add(file.toString()));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            Fingerprint result = new Fingerprint();
            process.getInputStream().transferTo(result);
            if (process.waitFor() != 0) {
                throw new IOException(files[0].getFileName() + " ended with status " + process.exitValue());
            } else if (!result.toString().equals(expected.toString())) {
                throw new IOException(files[0].getFileName() + " gave " + result + ", not " + expected);
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroy();
        }
    }
}
