package dev.sinter.compiler.cli;

import dev.sinter.compiler.pack.JarContents;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Translet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code sinter upgrade}: compiles the stylesheets in a jar again, for this release. */
final class UpgradeCommand extends Command {
    private static final String HELP = """
            Usage: sinter upgrade JAR...
            Compiles the stylesheets in each jar again, from the sources in it, for this version of Sinter.
            A jar is replaced only if all goes well, and keeps its other entries.

            """ + CompilerFlags.CLASS_PATH;

    UpgradeCommand(Terminal terminal) {
        super(terminal, "sinter upgrade", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("name a jar");
        }
        CompilerFlags.useClassPath(arguments);
        int status = ExitStatus.SUCCESS;
        for (String name : arguments.operands()) {
            try {
                JarContents upgraded = upgraded(new File(name));
                if (upgraded != null) {
                    upgraded.write(Path.of(name));
                }
                terminal.print(name + (upgraded == null ? " is up to date\n" : " is upgraded\n"));
            } catch (SinterException error) {
                terminal.report(error);
                status = ExitStatus.ofStylesheet(error, "");
            }
        }
        return status;
    }

    /** Null if the jar needs no change. */
    private static @Nullable JarContents upgraded(File file) {
        try (JarStore store = new JarStore(file)) {
            List<Translet> stale = new ArrayList<>();
            for (String name : store.names()) {
                Translet translet = Translet.find(store, name);
                if (!translet.fits()) {
                    stale.add(translet);
                }
            }
            return stale.isEmpty() ? null : upgraded(JarContents.of(store), stale);
        } catch (IOException failure) {
            throw Translet.unloadable("the jar", file.toURI().toString(), failure);
        }
    }

    private static JarContents upgraded(JarContents jar, List<Translet> stale) throws IOException {
        if (jar.hasCompiler()) {
            throw new IOException("it holds Sinter's compiler, which only its own build can replace");
        }
        for (Translet translet : stale) {
            jar.removeClassesOf(translet.name());
            jar.addAll(Packer.repack(translet));
        }
        if (jar.hasRuntime()) {
            jar.replaceRuntime();
        }
        return jar;
    }
}
