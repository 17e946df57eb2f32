package dev.sinter.runtime.cli;

import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The entry point of a standalone jar, which holds the runtime beside its stylesheets. */
public final class Standalone extends Command {
    private static final String HELP = """
            Usage: java -jar JAR [options] [SOURCE...]
            Runs the XSLT stylesheet in this jar on each source, which is a file, a folder of them, or - for the standard input.
            Write a NAME in a namespace as {uri}local.

            """ + Settings.OPTIONS;

    private Standalone(Terminal terminal) {
        super(terminal, "java -jar JAR", HELP);
    }

    public static void main(String[] arguments) {
        System.exit(new Standalone(Terminal.ofProcess()).execute(List.of(arguments)));
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        File jar = Resources.localFile(Standalone.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString());
        Search search = new Search(terminal, arguments, arguments.has("--xinclude"), null);
        Runs runs = new Runs(terminal, new Settings(arguments), search, null);
        return new JarRuns(runs, Objects.requireNonNull(jar)).run(true, arguments.operands());
    }
}
