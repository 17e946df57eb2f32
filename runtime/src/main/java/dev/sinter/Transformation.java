package dev.sinter;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.Start;
import dev.sinter.runtime.exec.TimeLimit;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.TreeStorage;
import dev.sinter.runtime.value.Name;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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
    private Invocation.@Nullable Argument sourceItem;
    private Invocation.@Nullable Argument selection;
    private Map<Name, Invocation.Argument> parameters = Map.of();
    private Map<Name, Invocation.Argument> templateParameters = Map.of();
    private Map<Name, Invocation.Argument> tunnelParameters = Map.of();
    private @Nullable Name initialFunction;
    private List<Invocation.Argument> arguments = List.of();
    private @Nullable Name initialTemplate;
    private @Nullable Name initialMode;
    private Streaming streaming = Streaming.AUTOMATIC;
    private ReadOptions options = ReadOptions.standard();
    private @Nullable Duration timeLimit;
    private @Nullable MessageListener listener;

    private @Nullable Map<String, String> overrides;
    private @Nullable String baseOutputUri;
    private @Nullable ResultResolver resultResolver;

    Transformation(Stylesheet stylesheet) {
        this.stylesheet = stylesheet;
    }

    /** Sets a source that each run reads: a stream, SAX, DOM or StAX. */
    public Transformation source(Source newSource) {
        source = newSource;
        document = null;
        sourceItem = null;
        return this;
    }

    /** Sets a source that has been read already. */
    public Transformation source(Document newSource) {
        source = null;
        document = newSource;
        sourceItem = null;
        return this;
    }

    /**
     * Sets a source that is one item, such as a node or a map. A stylesheet below version 3.0 takes only a node.
     *
     * @throws IllegalArgumentException if the value has several items
     */
    public Transformation source(Value item) {
        if (item.size() > 1) {
            throw new IllegalArgumentException("a source is one item; initialSelection takes several");
        }
        source = null;
        document = null;
        sourceItem = new SourceArgument(item);
        return this;
    }

    /** Starts by applying templates to these items, not to the source, which stays the context item of global variables. */
    public Transformation initialSelection(Object items) {
        selection = new SourceArgument(Objects.requireNonNull(items));
        return this;
    }

    /**
     * Sets a stylesheet parameter. The value converts as {@link Value#of} says, except that a text is untyped, and so converts
     * to the type that the stylesheet declares.
     */
    public Transformation parameter(String name, Object value) {
        parameters = JavaArgument.with(parameters, name, value);
        return this;
    }

    /** The same for a parameter of the first templates that run. The stylesheet must have version 2.0 or above. */
    public Transformation templateParameter(String name, Object value) {
        templateParameters = JavaArgument.with(templateParameters, name, value);
        return this;
    }

    /** The same for a tunnel parameter. */
    public Transformation tunnelParameter(String name, Object value) {
        tunnelParameters = JavaArgument.with(tunnelParameters, name, value);
        return this;
    }

    /** Starts by calling a function whose visibility is public or final. Arguments convert as parameters do. */
    public Transformation initialFunction(String name, Object... values) {
        initialFunction = Name.ofClark(name);
        initialTemplate = null;
        arguments = Arrays.stream(values)
                .<Invocation.Argument>map(JavaArgument::new)
                .toList();
        return this;
    }

    /** Starts by calling a named template, which needs no source. */
    public Transformation initialTemplate(String name) {
        initialTemplate = Name.ofClark(name);
        initialFunction = null;
        return this;
    }

    /** Starts by applying templates in this mode; {@code #unnamed} is the unnamed mode, where that is not the default. */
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

    /** Demands or forbids streaming. By default a large source streams where the stylesheet allows it. */
    public Transformation streaming(Streaming choice) {
        streaming = Objects.requireNonNull(choice);
        return this;
    }

    /**
     * Stops each run that takes longer than this, with the error SNTR0002. It interrupts the thread to do so, and clears the
     * interrupt afterwards. Any other interrupt stops a run too, with the error SNTR0008, and stays set.
     *
     * @throws IllegalArgumentException if the time is not positive
     */
    public Transformation timeLimit(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("a time limit must be positive, but is " + time);
        }
        timeLimit = time;
        return this;
    }

    /** Sends messages here. By default, the text of those that do not terminate goes to the standard error stream. */
    public Transformation messages(MessageListener newListener) {
        listener = newListener;
        return this;
    }

    /**
     * Runs, and writes to a stream, SAX, DOM or StAX. A stream is flushed but not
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

    /**
     * Runs, and returns the raw result: the items that the first template or function gives, with no tree made of them.
     *
     * @throws SinterException if the run fails
     */
    public Value toValue() {
        TreeBuilder builder = Document.newForest().temporaryBuilder();
        FinalOutputs outputs = new FinalOutputs(
                Destination.of(builder, recovers()), baseOutputUri, resultResolver, Map.of(), recovers());
        // The result may hold nodes of the source, so the arrays of that are not released.
        Inputs inputs = new Inputs(Streaming.OFF);
        try (outputs) {
            return collect(inputs.newRun(outputs), outputs);
        } catch (SinterException error) {
            throw stylesheet.unpacked(error);
        } catch (OutOfMemoryError exhausted) {
            throw inputs.outOfMemory(exhausted);
        }
    }

    private Value collect(Run run, FinalOutputs outputs) {
        SequenceOutput items = new SequenceOutput(run.forest(), outputs.baseUri());
        outputs.collectPrincipalIn(items);
        execute(run, items);
        return new Value(items.finish(), run);
    }

    private void execute(Run run, Output out) {
        if (timeLimit == null) {
            run.execute(out);
        } else {
            TimeLimit.execute(run, out, timeLimit);
        }
    }

    private FinalOutputs run(Destination destination, @Nullable String base) {
        Map<String, String> properties = overrides == null ? stylesheet.outputProperties() : properties();
        Inputs inputs = new Inputs(streaming);
        FinalOutputs outputs = new FinalOutputs(
                destination, base, resultResolver, overrides == null ? Map.of() : overrides, recovers());
        try (outputs) {
            execute(inputs.newRun(outputs), destination.outputFor(properties));
            outputs.finish();
        } catch (OutOfMemoryError exhausted) {
            throw inputs.outOfMemory(exhausted);
        }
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
        private final Streaming choice;
        private @Nullable TreeStorage storage;
        private @Nullable Run run;

        Inputs(Streaming choice) {
            this.choice = choice;
        }

        /** What the run holds is let go first. */
        SinterException outOfMemory(OutOfMemoryError exhausted) {
            String advice = run == null ? "" : run.streams().advice();
            run = null;
            storage = null;
            String description = Fault.NO_HEAP + advice;
            return new SinterException(
                    Fault.LIMIT,
                    description,
                    new Location(source == null ? "" : Resources.uriOf(source), 0, 0),
                    exhausted);
        }

        Run newRun(Invocation.Results results) {
            Invocation.SourceDocument principal = source == null && document == null ? null : this;
            Invocation invocation = new Invocation(
                    options.resources().withPacked(stylesheet.files()),
                    principal,
                    parameters,
                    initialTemplate,
                    initialMode,
                    this,
                    results,
                    new Start(selection, sourceItem, templateParameters, tunnelParameters, initialFunction, arguments));
            run = new Run(stylesheet.program(), invocation);
            if (choice != Streaming.AUTOMATIC) {
                run.streams().choose(choice == Streaming.REQUIRED);
            }
            if (streaming == Streaming.REQUIRED && (choice != streaming || document != null || sourceItem != null)) {
                String reason = choice != streaming
                        ? "a raw result may hold any node of the source"
                        : "the source is in memory already";
                throw new SinterException(
                        Fault.UNSTREAMABLE, "streaming is demanded, but " + reason, new Location("", 0, 0));
            }
            return run;
        }

        @Override
        public Tree in(Forest forest) {
            if (document != null) {
                return Objects.requireNonNull(run).adopt(document.tree());
            }
            storage = TreeStorage.borrow();
            return Objects.requireNonNull(run)
                    .streams()
                    .read(Objects.requireNonNull(source), options.resources(), storage);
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
            if (storage != null && !Objects.requireNonNull(run).sharesTrees()) {
                storage.giveBack();
            }
        }
    }
}
