package dev.sinter.runtime.cli;

import dev.sinter.Document;
import dev.sinter.MessageListener;
import dev.sinter.ResultResolver;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.Value;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.TextResource;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Loadable;
import dev.sinter.runtime.translet.Translet;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;

/** Runs a stylesheet on each source, as the options say. */
public final class Runs implements MessageListener, ResultResolver {
    /** The help text of those options. */
    public static final String OPTIONS = """
              -o, --output FILE              Write here, and only if all goes well.
              -p, --param NAME=VALUE         Set a stylesheet parameter to a text.
              -t, --template NAME            Start by calling this template.
              -m, --mode NAME                Start by applying templates in this mode.
                  --json                     Read each source as JSON, as is done anyway for a file named *.json.
                  --allow-write FOLDER       Let xsl:result-document write here too, not only in the output's folder.
                  --stylesheet CLASS         Run this one of the stylesheets in a jar.
            """;

    private static final String DEFAULT_TEMPLATE = "{" + Name.XSLT_URI + "}initial-template";

    private final Terminal terminal;
    private final Arguments arguments;
    private final Map<String, String> parameters;
    private final @Nullable File output;

    /** Checks the options. */
    public Runs(Terminal terminal, Arguments arguments) {
        arguments.refuseTogether("--template", "--mode");
        String file = arguments.value("--output");
        this.terminal = terminal;
        this.arguments = arguments;
        this.parameters = arguments.pairs("--param");
        this.output = file == null || file.equals("-") ? null : new File(file);
    }

    /** The names given in {@code --param} that are not among those declared. */
    public List<String> unknownParameters(Collection<String> declared) {
        List<String> unknown = new ArrayList<>();
        for (String name : parameters.keySet()) {
            if (!declared.contains(Name.ofClark(name).clark())) {
                unknown.add(name);
            }
        }
        return unknown;
    }

    /**
     * Runs a stylesheet of a jar, and returns the exit status.
     *
     * @param isOwn whether this runtime came in that jar, so that its classes are known to fit
     */
    public int runJar(File jar, boolean isOwn, List<String> sources) throws IOException {
        try (JarStore store = open(jar)) {
            return run(load(jar, store, isOwn), sources);
        }
    }

    private static JarStore open(File jar) {
        try {
            return new JarStore(jar);
        } catch (IOException failure) {
            throw Translet.unloadable("the jar", jar.toURI().toString(), failure);
        }
    }

    private Loadable load(File jar, JarStore store, boolean isOwn) {
        try {
            Translet translet = Translet.find(store, choose(store.names()));
            if (!parameters.isEmpty()) {
                for (String name : unknownParameters(translet.descriptor().values(Descriptor.PARAMETER))) {
                    terminal.complain("warning: the stylesheet has no parameter " + name);
                }
            }
            return isOwn ? translet.loadAsItIs(translet.files()) : translet.load();
        } catch (IOException failure) {
            throw Translet.unloadable("the jar", jar.toURI().toString(), failure);
        }
    }

    /** A class may be named without its package. */
    private String choose(List<String> names) {
        String wanted = arguments.value("--stylesheet");
        List<String> matches = new ArrayList<>();
        for (String name : names) {
            if (name.equals(wanted)) {
                return name;
            }
            if (wanted == null || name.endsWith("." + wanted)) {
                matches.add(name);
            }
        }
        if (matches.size() != 1) {
            throw new UsageException("choose with --stylesheet one of " + String.join(", ", names));
        }
        return matches.get(0);
    }

    /** Returns the exit status. */
    public int run(Loadable classes, List<String> sources) throws IOException {
        Transformation transformation = prepare(Stylesheet.load(classes.loader(), classes.name()));
        if (output == null) {
            return runAll(transformation, sources, terminal.out());
        }
        try (OutputFile file = OutputFile.open(output.toPath())) {
            int status = runAll(transformation, sources, file.stream());
            if (status == Command.SUCCESS) {
                file.commit();
            }
            return status;
        }
    }

    private Transformation prepare(Stylesheet stylesheet) {
        Transformation transformation = stylesheet
                .newTransformation()
                .baseOutputUri(baseOutputUri())
                .resultResolver(this)
                .readOptions(terminal.readOptions())
                .messages(this);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            transformation.parameter(parameter.getKey(), parameter.getValue());
        }
        String template = arguments.value("--template");
        String mode = arguments.value("--mode");
        if (template != null) {
            transformation.initialTemplate(template);
        } else if (mode != null) {
            transformation.initialMode(mode);
        }
        return transformation;
    }

    /** What goes to the standard output, or to a device, has the working directory for its folder. */
    private String baseOutputUri() {
        File base = output != null && (output.isFile() || !output.exists()) ? output : new File("");
        return base.getAbsoluteFile().toURI().normalize().toString();
    }

    @Override
    public void message(Document content, boolean terminates) {
        // The error that follows a terminating message has its text.
        if (!terminates) {
            terminal.err().println(content.stringValue());
        }
    }

    @Override
    public @Nullable StreamResult resolve(String uri) {
        for (String folder : arguments.all("--allow-write")) {
            if (AccessPolicy.refusalOfResult(
                            uri, new File(folder, "file").toURI().toString())
                    == null) {
                return new StreamResult(uri);
            }
        }
        return null;
    }

    /** A source that fails does not keep the others from their turn. */
    private int runAll(Transformation transformation, List<String> sources, OutputStream out) {
        int status = Command.SUCCESS;
        if (sources.isEmpty()) {
            runWithoutSource(transformation, out);
        }
        for (String source : sources) {
            try {
                withSource(transformation, source).writeTo(new StreamResult(out));
            } catch (SinterException error) {
                if (error.code().equals(Fault.UNWRITABLE)) {
                    throw error;
                }
                terminal.report(error);
                if (sources.size() > 1) {
                    terminal.err().println("  while transforming " + source);
                }
                status = Command.FAILURE;
            }
        }
        return status;
    }

    private Transformation withSource(Transformation transformation, String argument) {
        Source source = terminal.source(argument);
        if (!arguments.has("--json") && !argument.endsWith(".json")) {
            return transformation.source(source);
        }
        try {
            return transformation.source(Value.parseJson(TextResource.of(source, terminal.resources())));
        } catch (Fault fault) {
            throw new SinterException(fault.code(), fault.description(), new Location(Resources.uriOf(source), 0, 0));
        } catch (SinterException error) {
            Location at = error.location();
            throw new SinterException(
                    error.code(), error.description(), new Location(Resources.uriOf(source), at.line(), at.column()));
        }
    }

    private void runWithoutSource(Transformation transformation, OutputStream out) {
        boolean isImplied = !arguments.has("--template") && !arguments.has("--mode");
        try {
            (isImplied ? transformation.initialTemplate(DEFAULT_TEMPLATE) : transformation)
                    .writeTo(new StreamResult(out));
        } catch (SinterException error) {
            String description = "there is neither a source document nor a template named xsl:initial-template";
            throw isImplied && error.code().equals("XTDE0040")
                    ? new SinterException("XTDE0044", description, error.location())
                    : error;
        }
    }
}
