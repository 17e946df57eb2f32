package dev.sinter.compiler.cli;

import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.compiler.pipeline.Probed;
import dev.sinter.compiler.profile.Profile;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.JarRuns;
import dev.sinter.runtime.cli.Runs;
import dev.sinter.runtime.cli.Search;
import dev.sinter.runtime.cli.Settings;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.input.LargeText;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.translet.Loadable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** Gets the stylesheet that the first operand stands for, and runs it on the others. Under {@code --watch} there are many passes. */
final class Pass {
    private static final List<String> PROBED = List.of("--profile", "--flame-graph", "--maxdepth");

    private final Terminal terminal;
    private final Arguments arguments;
    private final Settings settings;
    private final String first;
    private final Search modules;

    private List<String> sources;
    private @Nullable Loadable classes;
    private @Nullable Probed probed;

    /** The observer hears of each URI that the compiler reads. */
    Pass(Terminal terminal, Arguments arguments, Settings settings, @Nullable Consumer<String> observer) {
        this.terminal = terminal;
        this.arguments = arguments;
        this.settings = settings;
        this.first = arguments.operands().get(0);
        this.sources = arguments.operands().subList(1, arguments.operands().size());
        this.modules = new Search(terminal, arguments, arguments.has("--xincludestyle"), observer);
        arguments.refuseTogether("--cache", "--xincludestyle");
        arguments.number("--maxdepth", 1);
    }

    /** Returns the exit status. It compiles only the first time. The observer hears of each URI that the runs read. */
    int run(@Nullable Consumer<String> observer) throws IOException {
        Search documents = new Search(terminal, arguments, arguments.has("--xinclude"), observer);
        if (first.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            return runJar(new Runs(terminal, settings, documents, null));
        } else if (arguments.has("--stylesheet")) {
            throw new UsageException("--stylesheet is for a jar");
        }
        int status = classes == null ? compile() : ExitStatus.SUCCESS;
        if (classes == null) {
            return status;
        } else if (probed == null) {
            return new Runs(terminal, settings, documents, null).run(classes, sources);
        }
        Profile profile =
                new Profile(probed.declarations(), arguments.number("--maxdepth", Integer.MAX_VALUE), isTimed());
        status = new Runs(terminal, settings, documents, new Profiling(profile)).run(classes, sources);
        if (isTimed()) {
            Profiling.report(profile, arguments, terminal);
        }
        return status;
    }

    private boolean isTimed() {
        return arguments.has("--profile") || arguments.has("--flame-graph");
    }

    private int runJar(Runs runs) throws IOException {
        for (List<String> flags : List.of(CompilerFlags.NAMES, PROBED, List.of("--xincludestyle"))) {
            for (String flag : flags) {
                if (arguments.has(flag)) {
                    throw new UsageException("a jar is compiled already, so " + flag + " cannot apply to it");
                }
            }
        }
        CompilerFlags.useClassPath(arguments);
        return new JarRuns(runs, new File(first)).run(false, sources);
    }

    private int compile() {
        long start = System.nanoTime();
        String cache = arguments.value("--cache");
        if (cache == null) {
            Rehearsal.begin();
        }
        Source stylesheet = modules.source(first);
        try {
            Source associated = sources.isEmpty() && !arguments.has("--template")
                    ? FirstOperand.associated(stylesheet, modules)
                    : null;
            if (associated != null) {
                sources = List.of(first);
                stylesheet = associated;
            }
            compile(stylesheet, cache == null ? null : Path.of(cache));
        } catch (SinterException error) {
            terminal.report(error);
            if (error.code().equals("XTSE0150")) {
                terminal.err().print(FirstOperand.advice(first, sources));
            }
            return ExitStatus.ofStylesheet(error, Resources.uriOf(stylesheet));
        }
        if (arguments.has("--timing")) {
            Runs.tellTime(terminal, "Compiling " + first, start);
        }
        return ExitStatus.SUCCESS;
    }

    /** Under {@code --watch}, they may grow. */
    private boolean areSourcesSmall() {
        return !arguments.has("--stream")
                && !arguments.has("--watch")
                && sources.stream().allMatch(source -> !source.equals("-") && LargeText.isSmall(new File(source)));
    }

    private void compile(Source stylesheet, @Nullable Path cache) {
        Compiled compiled;
        if (isTimed() || arguments.has("--maxdepth")) {
            probed = Probed.of(stylesheet, modules.resources(), CompilerFlags.of(arguments));
            compiled = probed.compiled();
        } else if (cache == null && !arguments.has("--template") && !arguments.has("--mode")) {
            compiled = Compiled.forDefaultStart(
                    stylesheet, modules.resources(), CompilerFlags.of(arguments), areSourcesSmall());
        } else {
            compiled = Compiled.of(stylesheet, modules.resources(), CompilerFlags.of(arguments), cache);
        }
        for (String name : settings.unknownParameters(compiled.parameters())) {
            terminal.complain(
                    "warning: the stylesheet has no parameter " + name + Spelling.suggest(name, compiled.parameters()));
        }
        classes = Loadable.inMemory(compiled);
    }
}
