package dev.sinter.runtime.cli;

import dev.sinter.Streaming;
import dev.sinter.Transformation;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the options say about each run. */
public final class Settings {
    /** The help text of those options, and of those that {@link Runs} reads. */
    public static final String OPTIONS = """
              -o, --output FILE              Write here, and only if all goes well. A folder gets a file for each source.
                  --noout                    Write no principal result.
                  --stringparam NAME VALUE   Set a stylesheet parameter to a text.
              -p NAME=VALUE                  The same.
                  --param NAME XPATH         Set a stylesheet parameter to the value of an expression.
              -t, --template NAME            Start by calling this template.
              -m, --mode NAME                Start by applying templates in this mode.
                  --json                     Read each source as JSON, as is done anyway for a file named *.json.
                  --stream                   Read the source a record at a time, or fail. Large sources do so anyway if they can.
                  --no-stream                Read the whole source first, however large it is.
                  --xinclude                 Replace the XIncludes in each document.
                  --allow-write FOLDER       Let the stylesheet write here too, not only in the output's folder.
                  --suffix SUFFIX            End the names of a folder's results so, not as the output method suggests.
              -j, --jobs NUMBER              Write so many of a folder's results at once, not one for each core.
                  --time-limit SECONDS       Stop each run that takes longer than this.
                  --timing                   Say how long each step took.
                  --stylesheet CLASS         Run this one of the stylesheets in a jar.
            """ + Search.OPTIONS;

    private final Arguments arguments;
    private final Streaming streaming;
    private final Map<String, Object> parameters = new LinkedHashMap<>();

    /** Checks the options. */
    public Settings(Arguments arguments) {
        this.arguments = arguments;
        arguments.refuseTogether("--template", "--mode");
        arguments.refuseTogether("--stream", "--no-stream");
        arguments.number("--jobs", 1);
        arguments.number("--time-limit", 1);
        for (Arguments.Use use : arguments.uses()) {
            if (use.option().equals("-p")) {
                List<String> pair = Arguments.pair("-p", use.values().get(0));
                parameters.put(pair.get(0), pair.get(1));
            } else if (use.option().equals("--stringparam") || use.option().equals("--param")) {
                String name = use.values().get(0);
                String value = use.values().get(1);
                if (name.isEmpty() || Arguments.equalsSign(name) >= 0) {
                    throw new UsageException(
                            use.option() + " takes the name and the value as two words; or use -p NAME=VALUE");
                }
                parameters.put(name, use.option().equals("--param") ? new ParameterExpression(name, value) : value);
            }
        }
        streaming = chosenStreaming();
    }

    Arguments arguments() {
        return arguments;
    }

    boolean hasParameters() {
        return !parameters.isEmpty();
    }

    /** The parameters that are given, but are not among those declared. */
    public List<String> unknownParameters(Collection<String> declared) {
        List<String> unknown = new ArrayList<>();
        for (String name : parameters.keySet()) {
            if (!declared.contains(Name.ofClark(name).clark())) {
                unknown.add(name);
            }
        }
        return unknown;
    }

    /** Null for the standard output. */
    public @Nullable File output() {
        String file = arguments.value("--output");
        return file == null || file.equals("-") ? null : new File(file);
    }

    /** The compiler has not seen what the expression of a {@code --param} reads of the source. */
    private Streaming chosenStreaming() {
        for (Object value : parameters.values()) {
            if (value instanceof ParameterExpression expression && !expression.isLiteral()) {
                if (arguments.has("--stream")) {
                    throw new UsageException(
                            "with --stream, --param " + expression.name() + " takes only a literal, true() or false()");
                }
                return Streaming.OFF;
            }
        }
        return arguments.has("--stream")
                ? Streaming.REQUIRED
                : arguments.has("--no-stream") ? Streaming.OFF : Streaming.AUTOMATIC;
    }

    boolean namesStart() {
        return arguments.has("--template") || arguments.has("--mode");
    }

    void applyTo(Transformation transformation) {
        transformation.streaming(streaming);
        for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
            transformation.parameter(parameter.getKey(), parameter.getValue());
        }
        if (arguments.has("--time-limit")) {
            transformation.timeLimit(Duration.ofSeconds(arguments.number("--time-limit", 1)));
        }
        String template = arguments.value("--template");
        String mode = arguments.value("--mode");
        if (template != null) {
            transformation.initialTemplate(template);
        } else if (mode != null) {
            transformation.initialMode(mode);
        }
    }
}
