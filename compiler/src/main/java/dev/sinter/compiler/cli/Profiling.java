package dev.sinter.compiler.cli;

import dev.sinter.compiler.profile.FlameGraph;
import dev.sinter.compiler.profile.Profile;
import dev.sinter.compiler.profile.ProfileTable;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Runs;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.output.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Ties a profile to the command line. */
record Profiling(Profile profile) implements Runs.Observer {
    @Override
    public void beginRun() {
        profile.beginRun();
    }

    @Override
    public void endRun() {
        profile.endRun();
    }

    static void report(Profile profile, Arguments arguments, Terminal terminal) throws IOException {
        if (arguments.has("--profile")) {
            terminal.err().print(ProfileTable.of(profile));
        }
        String page = arguments.value("--flame-graph");
        if (page != null) {
            try (OutputFile file = OutputFile.open(Path.of(page))) {
                file.stream()
                        .write(FlameGraph.of(profile, String.join(" ", arguments.operands()))
                                .getBytes(StandardCharsets.UTF_8));
                file.commit();
            }
        }
    }
}
