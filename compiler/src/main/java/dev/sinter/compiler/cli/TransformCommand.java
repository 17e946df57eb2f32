package dev.sinter.compiler.cli;

import dev.sinter.Transformation;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sinter}: compiles a stylesheet, and runs it on each source. */
@Command(
        name = "sinter",
        mixinStandardHelpOptions = true,
        customSynopsis = {"sinter [options] STYLESHEET [SOURCE...]", "       sinter explain [options] FILE"},
        description = "Runs an XSLT stylesheet on each source in turn.",
        footer = "%nWrite a NAME in a namespace as {uri}local.",
        sortOptions = false)
final class TransformCommand implements Callable<Integer> {
    private static final Name DEFAULT_TEMPLATE = new Name("xsl", Name.XSLT_URI, "initial-template");

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "STYLESHEET", description = "The principal stylesheet module.")
    private String stylesheet = "";

    @Parameters(index = "1..*", paramLabel = "SOURCE", description = "An XML document; - is the standard input.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here, and only if all goes well.")
    private @Nullable Path output;

    @Option(
            names = {"-p", "--param"},
            paramLabel = "NAME=VALUE",
            description = "Set a stylesheet parameter to a text.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = {"-t", "--template"},
            paramLabel = "NAME",
            description = "Start by calling this template.")
    private @Nullable String template;

    @Option(
            names = {"-m", "--mode"},
            paramLabel = "NAME",
            description = "Start by applying templates in this mode.")
    private @Nullable String mode;

    @Option(
            names = "--allow-write",
            paramLabel = "FOLDER",
            description = "Let xsl:result-document write here too, not only in the output's folder.")
    private List<Path> writableFolders = new ArrayList<>();

    @Option(names = "--strict", description = "Give a 1.0 stylesheet pure XSLT 3.0 behaviour.")
    private boolean strict;

    TransformCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (template != null && mode != null) {
            throw new CommandLine.ParameterException(
                    new CommandLine(this), "--template and --mode cannot be used together");
        }
        LinkedStylesheet linked = Phases.link(terminal.source(stylesheet), terminal.resources(), strict);
        Transformation transformation = prepare(linked);
        if (output == null || output.toString().equals("-")) {
            return runAll(transformation, terminal.out());
        }
        try (OutputFile file = OutputFile.open(output)) {
            int status = runAll(transformation, file.stream());
            if (status == CommandLine.ExitCode.OK) {
                file.commit();
            }
            return status;
        }
    }

    private Transformation prepare(LinkedStylesheet linked) {
        Transformation transformation = Phases.load(linked)
                .newTransformation()
                .baseOutputUri(baseOutputUri())
                .resultResolver(this::inWritableFolder)
                .readOptions(terminal.readOptions())
                .messages((content, terminates) -> {
                    // The error that follows a terminating message has its text.
                    if (!terminates) {
                        terminal.err().println(content.stringValue());
                    }
                });
        List<String> declared = linked.globals().values().stream()
                .filter(Declaration.Global::isParameter)
                .map(global -> global.binding().name().clark())
                .toList();
        parameters.forEach((name, value) -> {
            if (!declared.contains(Name.ofClark(name).clark())) {
                terminal.complain(
                        "warning: the stylesheet has no parameter " + name + Spelling.suggest(name, declared));
            }
            transformation.parameter(name, value);
        });
        if (template != null) {
            transformation.initialTemplate(template);
        } else if (mode != null) {
            transformation.initialMode(mode);
        } else if (sources.isEmpty() && linked.namedTemplates().containsKey(DEFAULT_TEMPLATE)) {
            transformation.initialTemplate(DEFAULT_TEMPLATE.clark());
        }
        return transformation;
    }

    /** What goes to the standard output, or to a device, has the working directory for its folder. */
    private String baseOutputUri() {
        boolean isFile = output != null
                && !output.toString().equals("-")
                && (Files.isRegularFile(output) || !Files.exists(output));
        return (isFile ? Objects.requireNonNull(output) : Path.of(""))
                .toAbsolutePath()
                .normalize()
                .toFile()
                .toURI()
                .toString();
    }

    private @Nullable StreamResult inWritableFolder(String uri) {
        for (Path folder : writableFolders) {
            if (AccessPolicy.refusalOfResult(
                            uri, folder.resolve("file").toFile().toURI().toString())
                    == null) {
                return new StreamResult(uri);
            }
        }
        return null;
    }

    /** A source that fails does not keep the others from their turn. */
    private int runAll(Transformation transformation, OutputStream out) {
        int status = CommandLine.ExitCode.OK;
        if (sources.isEmpty()) {
            transformation.writeTo(new StreamResult(out));
        }
        for (String source : sources) {
            try {
                transformation.source(terminal.source(source)).writeTo(new StreamResult(out));
            } catch (SinterException error) {
                if (error.code().equals(Fault.UNWRITABLE)) {
                    throw error;
                }
                terminal.report(error);
                if (sources.size() > 1) {
                    terminal.err().println("  while transforming " + source);
                }
                status = CommandLine.ExitCode.SOFTWARE;
            }
        }
        return status;
    }
}
