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
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;

/** One run of a stylesheet. It reports its own errors, except those of writing the principal result. */
final class Job implements MessageListener, ResultResolver {
    private static final String DEFAULT_TEMPLATE = "{" + Name.XSLT_URI + "}initial-template";

    private final Runs runs;
    private final Arguments arguments;
    private final Terminal terminal;
    private final Transformation transformation;
    private boolean hasSecondaryResults;

    /** The base is the file or the folder that secondary results are relative to. */
    Job(Runs runs, Stylesheet stylesheet, Terminal terminal, File base) {
        this.runs = runs;
        this.arguments = runs.settings().arguments();
        this.terminal = terminal;
        this.transformation = stylesheet
                .newTransformation()
                .baseOutputUri(base.getAbsoluteFile().toURI().normalize().toString())
                .resultResolver(this)
                .readOptions(runs.search().readOptions(terminal))
                .messages(this);
        runs.settings().applyTo(transformation);
    }

    /** Returns the exit status. The argument names the source, if there is one. */
    int run(@Nullable String argument, OutputStream out) throws IOException {
        long start = System.nanoTime();
        Source source = argument == null ? null : runs.search().source(argument);
        Runs.Observer observer = runs.observer();
        try {
            if (observer != null) {
                observer.beginRun();
            }
            if (source == null) {
                runWithoutSource(out);
            } else {
                boolean isJson = arguments.has("--json")
                        || Objects.requireNonNull(argument)
                                .toLowerCase(Locale.ROOT)
                                .endsWith(".json");
                (isJson ? transformation.source(json(source)) : transformation.source(source))
                        .writeTo(new StreamResult(out));
            }
        } catch (SinterException error) {
            if (error.code().equals(Fault.UNWRITABLE)
                    && error.getCause() instanceof IOException failure
                    && (!hasSecondaryResults || Terminal.isClosedPipe(failure))) {
                throw failure;
            }
            terminal.report(error);
            return ExitStatus.ofRun(error, source == null ? "" : Resources.uriOf(source));
        } finally {
            if (observer != null) {
                observer.endRun();
            }
        }
        if (arguments.has("--timing")) {
            Runs.tellTime(terminal, argument == null ? "Transforming" : "Transforming " + argument, start);
        }
        return ExitStatus.SUCCESS;
    }

    private Value json(Source source) {
        try {
            String text = TextResource.of(source, runs.search().resources(terminal));
            if (text.isBlank()) {
                throw new Fault("FOJS0001", "the file is empty");
            }
            return Value.parseJson(text);
        } catch (Fault fault) {
            String description =
                    fault.code().equals("FOUT1200") ? "the file is not in UTF-8, as JSON must be" : fault.description();
            throw new SinterException(fault.code(), description, new Location(Resources.uriOf(source), 0, 0));
        } catch (SinterException error) {
            Location at = error.location();
            throw new SinterException(
                    error.code(), error.description(), new Location(Resources.uriOf(source), at.line(), at.column()));
        }
    }

    /** With {@code --noout} and nowhere to start, the stylesheet has only been checked. */
    private void runWithoutSource(OutputStream out) {
        boolean isImplied = !runs.settings().namesStart();
        try {
            (isImplied ? transformation.initialTemplate(DEFAULT_TEMPLATE) : transformation)
                    .writeTo(new StreamResult(out));
        } catch (SinterException error) {
            if (!isImplied || !error.code().equals("XTDE0040")) {
                throw error;
            } else if (!arguments.has("--noout")) {
                String description = "there is neither a source document nor a template named xsl:initial-template";
                throw new SinterException("XTDE0044", description, error.location());
            }
        }
    }

    boolean hasSecondaryResults() {
        return hasSecondaryResults;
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
        hasSecondaryResults = true;
        for (String folder : arguments.all("--allow-write")) {
            if (AccessPolicy.refusalOfResult(
                            uri, new File(folder, "file").toURI().toString())
                    == null) {
                return new StreamResult(uri);
            }
        }
        return null;
    }
}
