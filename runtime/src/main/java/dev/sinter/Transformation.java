package dev.sinter;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.TreeStorage;
import dev.sinter.runtime.value.Name;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * The settings for running a stylesheet. It may be run many times, by one thread at a time. Names are written as
 * <code>{uri}local</code>, or as {@code local} in no namespace.
 *
 * <pre>{@code
 * stylesheet.newTransformation()
 *         .source(new StreamSource("in.xml"))
 *         .parameter("title", "Report")
 *         .writeTo(new StreamResult(System.out));
 * }</pre>
 */
public final class Transformation {
    private final Stylesheet stylesheet;
    private @Nullable Source source;
    private @Nullable Document document;
    private @Nullable Map<Name, Object> parameters;
    private @Nullable Name initialTemplate;
    private @Nullable Name initialMode;
    private ReadOptions options = ReadOptions.standard();
    private @Nullable MessageListener listener;

    private @Nullable Map<String, String> overrides;
    private @Nullable String baseOutputUri;
    private @Nullable ResultResolver resultResolver;

    Transformation(Stylesheet stylesheet) {
        this.stylesheet = stylesheet;
    }

    /** Sets a source that each run reads: a {@code StreamSource}, a {@code SAXSource} or a {@code DOMSource}. */
    public Transformation source(Source newSource) {
        source = newSource;
        document = null;
        return this;
    }

    /** Sets a source that has been read already. */
    public Transformation source(Document newSource) {
        source = null;
        document = newSource;
        return this;
    }

    /**
     * Sets a stylesheet parameter. A {@code Boolean} and a {@code Number} keep their type; a {@link Document}, a
     * {@code Source} and a DOM document or element become nodes; a {@code Collection} becomes a sequence. Anything else,
     * a {@code String} too, becomes untyped text, which converts to the type that the stylesheet declares.
     */
    public Transformation parameter(String name, Object value) {
        if (parameters == null) {
            parameters = new HashMap<>();
        }
        parameters.put(Name.ofClark(name), Objects.requireNonNull(value));
        return this;
    }

    /** Starts by calling a named template, which needs no source. */
    public Transformation initialTemplate(String name) {
        initialTemplate = Name.ofClark(name);
        return this;
    }

    /** Starts by applying templates in this mode. */
    public Transformation initialMode(String name) {
        initialMode = Name.ofClark(name);
        return this;
    }

    /** Overrides an attribute of {@code xsl:output}, for the principal result. */
    public Transformation outputProperty(String name, String value) {
        if (overrides == null) {
            overrides = new HashMap<>();
        }
        overrides.put(name, value);
        return this;
    }

    /**
     * Sets the URI, or the file name, that {@code xsl:result-document} resolves against. Secondary results may be written
     * to its folder and below. The default is the system id of the principal result.
     */
    public Transformation baseOutputUri(String uri) {
        baseOutputUri = uri;
        return this;
    }

    /** Sets a resolver that is asked first where each secondary result goes. */
    public Transformation resultResolver(ResultResolver resolver) {
        resultResolver = resolver;
        return this;
    }

    /** Sets how the source, and the documents that the stylesheet names, are read. */
    public Transformation readOptions(ReadOptions newOptions) {
        options = newOptions;
        return this;
    }

    /** Sends messages here. By default, the text of those that do not terminate goes to the standard error stream. */
    public Transformation messages(MessageListener newListener) {
        listener = newListener;
        return this;
    }

    /**
     * Runs, and writes to a {@code StreamResult}, a {@code SAXResult} or a {@code DOMResult}. A stream is flushed but not
     * closed. A file is written only if the run succeeds; that of a secondary result, as soon as it is whole.
     *
     * @throws SinterException if the run fails
     */
    public void writeTo(Result result) {
        try {
            OutputFormat format = overrides == null ? stylesheet.format() : new OutputFormat(properties(), recovers());
            run(Destination.of(result, format), baseOutputUri != null ? baseOutputUri : result.getSystemId());
        } catch (Fault fault) {
            throw stylesheet.unpacked(stylesheet.program().locate(fault));
        } catch (SinterException error) {
            throw stylesheet.unpacked(error);
        }
    }

    /**
     * Runs, and returns the result as a document.
     *
     * @throws SinterException if the run fails
     */
    public Document toDocument() {
        Forest forest = Document.newForest();
        TreeBuilder builder = forest.temporaryBuilder();
        try {
            Map<String, String> explicit =
                    run(Destination.of(builder, recovers()), baseOutputUri).explicitProperties();
            Tree tree = builder.finish(new Tree.Origin("", ""), forest.nextNumber());
            return new Document(tree, explicit != null ? explicit : properties(), recovers());
        } catch (Fault fault) {
            throw stylesheet.unpacked(stylesheet.program().locate(fault));
        } catch (SinterException error) {
            throw stylesheet.unpacked(error);
        }
    }

    private FinalOutputs run(Destination destination, @Nullable String base) {
        Map<String, String> properties = overrides == null ? stylesheet.outputProperties() : properties();
        Inputs inputs = new Inputs();
        FinalOutputs outputs = new FinalOutputs(
                destination, base, resultResolver, overrides == null ? Map.of() : overrides, recovers());
        inputs.newRun(outputs).execute(destination.outputFor(properties));
        outputs.finish();
        inputs.release();
        return outputs;
    }

    private Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>(stylesheet.outputProperties());
        if (overrides != null) {
            properties.putAll(overrides);
        }
        return properties;
    }

    private boolean recovers() {
        return stylesheet.program().declarations().recovers();
    }

    /** Serves one run. All that leaves a run is a copy, so the arrays of its source can serve the next one. */
    private final class Inputs implements Invocation.SourceDocument, Invocation.Messages {
        private @Nullable TreeStorage storage;
        private @Nullable Run run;

        Run newRun(Invocation.Results results) {
            Invocation.SourceDocument principal = source == null && document == null ? null : this;
            Invocation invocation = new Invocation(
                    options.resources().withPacked(stylesheet.files()),
                    principal,
                    arguments(),
                    initialTemplate,
                    initialMode,
                    this,
                    results);
            run = new Run(stylesheet.program(), invocation);
            return run;
        }

        private Map<Name, Invocation.Argument> arguments() {
            if (parameters == null) {
                return Map.of();
            }
            Map<Name, Invocation.Argument> arguments = new HashMap<>();
            for (Map.Entry<Name, Object> parameter : parameters.entrySet()) {
                arguments.put(parameter.getKey(), new JavaArgument(parameter.getValue(), options.resources()));
            }
            return arguments;
        }

        @Override
        public Tree in(Forest forest) {
            if (document != null) {
                return Objects.requireNonNull(run).adopt(document.tree());
            }
            storage = TreeStorage.borrow();
            return options.resources().parse(Objects.requireNonNull(source), forest, storage);
        }

        @Override
        public void message(Tree content, boolean terminates) {
            if (listener != null) {
                listener.message(Document.copyOf(content), terminates);
            } else if (!terminates) {
                System.err.println(content.string(0));
            }
        }

        void release() {
            if (storage != null) {
                storage.giveBack();
            }
        }
    }
}
