package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The results of a run of {@code fn:transform}, which become values of the calling run. Nothing is written anywhere. */
public final class CollectedResults implements Invocation.Results {
    /** The forms in which a result can be delivered. */
    public enum Delivery {
        DOCUMENT,
        SERIALIZED,
        RAW
    }

    private final Run caller;
    private final String baseUri;
    private final @Nullable Delivery delivery;
    private final Map<String, @Nullable String> overrides;
    private final Map<String, Pending> results = new LinkedHashMap<>();
    private @Nullable Run run;

    /**
     * Makes an empty collection.
     *
     * @param delivery null if each result's {@code build-tree} decides
     * @param overrides output properties for the principal result; null for a property's default
     */
    public CollectedResults(
            Run caller, String baseUri, @Nullable Delivery delivery, Map<String, @Nullable String> overrides) {
        this.caller = caller;
        this.baseUri = baseUri;
        this.delivery = delivery;
        this.overrides = overrides;
    }

    @Override
    public String baseUri() {
        return baseUri;
    }

    /** Runs, and gives each result under its URI. An empty principal result counts only if there is no other. */
    MapItem collect(Run called) {
        run = called;
        Pending implicit = new Pending(
                baseUri, new HashMap<>(called.program().declarations().outputProperties()));
        called.execute(implicit.output());
        if (results.isEmpty() || !implicit.isEmpty()) {
            if (results.put(baseUri, implicit) != null) {
                throw new Fault(
                        "XTDE1490", "the principal result is written both by an xsl:result-document and outside of it");
            }
        }
        MapItem values = MapItem.NONE;
        for (Map.Entry<String, Pending> result : results.entrySet()) {
            values = values.put(
                    result.getKey().isEmpty() ? "output" : result.getKey(),
                    result.getValue().value());
        }
        return values;
    }

    @Override
    public OpenResult open(String uri, Map<String, String> properties) {
        Pending result = new Pending(uri, properties);
        results.put(uri, result);
        return result;
    }

    /** One result, until the run has ended. */
    private final class Pending implements OpenResult {
        private final String uri;
        private final Output output;
        private final Output entrance;
        private final StringWriter text = new StringWriter();
        private @Nullable TreeBuilder document;

        Pending(String uri, Map<String, String> properties) {
            Run called = Objects.requireNonNull(run);
            boolean recovers = called.program().declarations().recovers();
            if (uri.equals(baseUri)) {
                overrides.forEach((key, value) -> override(properties, key, value));
            }
            Delivery form = delivery != null
                    ? delivery
                    : "no".equals(properties.get("build-tree")) ? Delivery.RAW : Delivery.DOCUMENT;
            if (form == Delivery.DOCUMENT) {
                document = caller.forest().temporaryBuilder();
                document.startDocument();
                output = ResultOutput.to(document, recovers);
            } else if (form == Delivery.SERIALIZED) {
                output = ResultOutput.to(text, new OutputFormat(properties, recovers));
            } else {
                output = new SequenceOutput(called.forest(), uri);
            }
            this.uri = uri;
            this.entrance =
                    output instanceof ResultOutput result ? result.forItems(properties.get("item-separator")) : output;
        }

        private static void override(Map<String, String> properties, String key, @Nullable String value) {
            if (value == null) {
                properties.remove(key);
            } else {
                OutputValues.put(properties, key, value);
            }
        }

        @Override
        public Output output() {
            return entrance;
        }

        @Override
        public void finish() {}

        boolean isEmpty() {
            return output instanceof SequenceOutput items ? items.isEmpty() : ((ResultOutput) output).isEmpty();
        }

        Sequence value() {
            if (output instanceof SequenceOutput items) {
                return caller.adopt(items.finish(), run);
            }
            ((ResultOutput) output).finish();
            return document == null
                    ? StringValue.of(text.toString())
                    : new Node(
                            document.finish(
                                    new Tree.Origin(uri, ""), caller.forest().nextNumber()),
                            0);
        }
    }
}
