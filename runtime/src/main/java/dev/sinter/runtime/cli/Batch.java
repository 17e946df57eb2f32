package dev.sinter.runtime.cli;

import dev.sinter.Stylesheet;
import dev.sinter.runtime.output.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Transforms many documents at once, each to a file of its own in the output folder. One that fails does not stop the others. */
final class Batch {
    private final Runs runs;
    private final Stylesheet stylesheet;
    private final Arguments arguments;
    private final Path folder;

    Batch(Runs runs, Stylesheet stylesheet) {
        File output = runs.settings().output();
        this.runs = runs;
        this.stylesheet = stylesheet;
        this.arguments = runs.settings().arguments();
        if (output == null ? !arguments.has("--noout") : output.exists() && !output.isDirectory()) {
            throw new UsageException("for a folder of documents, name a folder for the results with -o");
        }
        this.folder = output == null ? Path.of("") : output.toPath();
    }

    /** Returns the exit status, which is that of the last document that failed. */
    int run(List<String> operands) throws IOException {
        long start = System.nanoTime();
        List<SourceFiles.Entry> sources = new SourceFiles(runs.settings()).of(operands);
        if (sources.isEmpty()) {
            runs.terminal()
                    .complain("error FODC0002: there is no file named *." + (arguments.has("--json") ? "json" : "xml")
                            + " in " + String.join(", ", operands));
            return ExitStatus.WRONG_DOCUMENT;
        }
        if (!arguments.has("--noout")) {
            checkTargets(sources);
        }
        List<Integer> statuses = transformAll(sources);
        int status = ExitStatus.SUCCESS;
        List<String> failed = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            if (statuses.get(i) != ExitStatus.SUCCESS) {
                status = statuses.get(i);
                failed.add(sources.get(i).path());
            }
        }
        if (sources.size() > 1) {
            summarize(sources.size(), failed, (System.nanoTime() - start) / 1e9);
        }
        return status;
    }

    /** No result may take the place of another, or of a source. */
    private void checkTargets(List<SourceFiles.Entry> sources) throws IOException {
        Set<File> read = new HashSet<>();
        for (SourceFiles.Entry source : sources) {
            read.add(new File(source.path()).getCanonicalFile());
        }
        Map<File, SourceFiles.Entry> written = new HashMap<>();
        for (SourceFiles.Entry source : sources) {
            File target = target(source).toFile().getCanonicalFile();
            SourceFiles.Entry other = written.put(target, source);
            if (other != null) {
                throw new UsageException(
                        "both " + other.path() + " and " + source.path() + " would give " + target(source));
            } else if (read.contains(target)) {
                throw new UsageException("a result would replace the source " + target(source)
                        + "; choose another folder, or a --suffix");
            }
        }
    }

    private Path target(SourceFiles.Entry source) {
        String name = String.valueOf(source.name().getFileName());
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        return folder.resolve(source.name().resolveSibling(stem + suffix()));
    }

    private String suffix() {
        String given = arguments.value("--suffix");
        String method = stylesheet.outputProperties().getOrDefault("method", "xml");
        return given != null
                ? given
                : switch (method) {
                    case "html", "xhtml", "json" -> "." + method;
                    case "text", "adaptive" -> ".txt";
                    default -> ".xml";
                };
    }

    private List<Integer> transformAll(List<SourceFiles.Entry> sources) {
        ExecutorService workers = Executors.newFixedThreadPool(
                arguments.number("--jobs", Runtime.getRuntime().availableProcessors()));
        try (ProgressBar progress =
                new ProgressBar(runs.terminal().err(), runs.terminal().isScreen(), sources.size())) {
            List<CompletableFuture<Integer>> statuses = sources.stream()
                    .map(source -> CompletableFuture.supplyAsync(
                            () -> transformAndTell(source, sources.size() == 1, progress), workers))
                    .toList();
            return statuses.stream().map(CompletableFuture::join).toList();
        } finally {
            workers.shutdownNow();
        }
    }

    /** The messages of one run stay together. */
    private int transformAndTell(SourceFiles.Entry source, boolean isAlone, ProgressBar progress) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Terminal terminal = isAlone ? runs.terminal() : runs.terminal().withErrors(messages);
        int status;
        try {
            status = transform(source, terminal);
        } catch (IOException failure) {
            status = terminal.reportUnwritable(failure);
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError defect) {
            status = terminal.reportDefect(defect);
        }
        if (status != ExitStatus.SUCCESS && !isAlone) {
            terminal.err().println("  while transforming " + source.path());
        }
        progress.advance(status == ExitStatus.SUCCESS, messages.toString(StandardCharsets.UTF_8));
        return status;
    }

    /** A stylesheet that only writes secondary results, as one that chunks a book does, leaves no empty file. */
    private int transform(SourceFiles.Entry source, Terminal terminal) throws IOException {
        Path target = target(source);
        Job job = new Job(runs, stylesheet, terminal, target.toFile());
        if (arguments.has("--noout")) {
            return job.run(source.path(), OutputStream.nullOutputStream());
        }
        try (OutputFile file = OutputFile.open(target)) {
            int status = job.run(source.path(), file.stream());
            if (status == ExitStatus.SUCCESS && !(job.hasSecondaryResults() && file.isEmpty())) {
                file.commit();
            }
            return status;
        }
    }

    private void summarize(int count, List<String> failed, double seconds) {
        String done = String.format(
                Locale.ROOT, "transformed %d of %d documents in %.1f s", count - failed.size(), count, seconds);
        runs.terminal()
                .complain(
                        failed.isEmpty()
                                ? done
                                : done + "; " + failed.size() + " failed:\n  " + String.join("\n  ", failed));
    }
}
