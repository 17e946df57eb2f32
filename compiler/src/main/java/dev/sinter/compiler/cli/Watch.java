package dev.sinter.compiler.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.Settings;
import dev.sinter.runtime.cli.SourceFiles;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * {@code --watch}: runs, and runs again whenever a file changes that was read or was looked for. It polls, which also works on
 * shared folders, and where an editor replaces a file rather than writing to it.
 */
final class Watch {
    private static final int MILLISECONDS_BETWEEN_LOOKS = 200;

    private final Terminal terminal;
    private final Arguments arguments;
    private final Settings settings;
    private final Stamps modules = new Stamps();
    private final Stamps documents = new Stamps();

    /** The state of some files just before they were read. */
    private static final class Stamps implements Consumer<String> {
        private final Map<File, List<Long>> all = new ConcurrentHashMap<>();

        @Override
        public void accept(String uri) {
            File file = Resources.localFile(uri);
            if (file != null) {
                all.computeIfAbsent(file, Stamps::of);
            }
        }

        static List<Long> of(File file) {
            return List.of(file.lastModified(), file.length());
        }

        boolean haveChanged() {
            return all.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(of(entry.getKey())));
        }
    }

    Watch(Terminal terminal, Arguments arguments, Settings settings) throws IOException {
        this.terminal = terminal;
        this.arguments = arguments;
        this.settings = settings;
        File output = settings.output();
        for (String operand : arguments.operands()) {
            if (operand.equals("-")) {
                throw new UsageException("--watch cannot read the standard input again");
            } else if (output != null
                    && output.isFile()
                    && output.getCanonicalFile().equals(new File(operand).getCanonicalFile())) {
                throw new UsageException("--watch would never rest, as the output replaces " + operand);
            }
        }
    }

    /** Returns when the thread is interrupted, or nobody reads the results any more. */
    int run() throws IOException {
        Pass pass = newPass();
        while (true) {
            documents.all.clear();
            List<SourceFiles.Entry> sources = sources();
            int status = runOnce(pass);
            if (status == ExitStatus.CLOSED_PIPE) {
                return status;
            }
            terminal.complain(
                    (status == ExitStatus.SUCCESS ? "done" : "failed") + "; watching for changes, until Ctrl-C");
            try {
                awaitChange(sources);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
                return status;
            }
            if (modules.haveChanged()) {
                pass = newPass();
            }
        }
    }

    private Pass newPass() {
        modules.all.clear();
        modules.accept(arguments.operands().get(0));
        return new Pass(terminal, arguments, settings, modules);
    }

    private int runOnce(Pass pass) {
        try {
            return pass.run(documents);
        } catch (SinterException error) {
            terminal.report(error);
            return ExitStatus.UNREADABLE_STYLESHEET;
        } catch (IOException failure) {
            return terminal.reportUnwritable(failure);
        } finally {
            // A stylesheet may read what it wrote last time.
            File output = settings.output();
            documents
                    .all
                    .keySet()
                    .removeIf(file -> output != null
                            && file.equals(
                                    output.toPath().toAbsolutePath().normalize().toFile()));
        }
    }

    private void awaitChange(List<SourceFiles.Entry> sources) throws IOException, InterruptedException {
        do {
            Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
        } while (!modules.haveChanged() && !documents.haveChanged() && sources.equals(sources()));
        // An editor may still be writing.
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS / 4);
    }

    private List<SourceFiles.Entry> sources() throws IOException {
        return new SourceFiles(settings)
                .of(arguments.operands().subList(1, arguments.operands().size()));
    }
}
