package dev.sinter;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Destination;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;

/** A parsed document, or the result of a transformation. Immutable, so threads and stylesheets may share it. */
public final class Document {
    private final Tree tree;
    private final Map<String, String> outputProperties;
    private final boolean recovers;

    Document(Tree tree, Map<String, String> outputProperties, boolean recovers) {
        this.tree = tree;
        this.outputProperties = outputProperties;
        this.recovers = recovers;
    }

    /**
     * Reads a stream, SAX, DOM or StAX.
     *
     * @throws SinterException if it is missing or ill-formed, or passes a limit
     */
    public static Document parse(Source source) {
        return parse(source, ReadOptions.standard());
    }

    /** The same, with other options than the standard ones. */
    public static Document parse(Source source, ReadOptions options) {
        try {
            return new Document(options.resources().parse(source, newForest()), Map.of(), true);
        } catch (Fault fault) {
            throw new SinterException(fault.code(), fault.description(), new Location(Resources.uriOf(source), 0, 0));
        } catch (OutOfMemoryError exhausted) {
            throw new SinterException(
                    Fault.LIMIT, Fault.NO_HEAP, new Location(Resources.uriOf(source), 0, 0), exhausted);
        }
    }

    /** A copy that shares nothing with the run that made the tree. */
    static Document copyOf(Tree tree) {
        return copyOf(tree, 0);
    }

    static Document copyOf(Tree tree, int node) {
        TreeOutput copy = new TreeOutput(newForest(), true, true);
        copy.copy(tree, node, true);
        return new Document(copy.finish(""), Map.of(), true);
    }

    static Forest newForest() {
        return new Forest(Vocabulary.NONE, SpaceRules.NONE);
    }

    /** Returns all the document's text, without markup. */
    public String stringValue() {
        return tree.string(0);
    }

    /**
     * Writes to a stream, SAX, DOM or StAX. The result of a transformation is
     * serialized with that transformation's output properties.
     *
     * @throws SinterException if it cannot be serialized or written
     */
    public void writeTo(Result result) {
        writeTo(result, Map.of());
    }

    /** The same, with output properties that override the document's own. */
    public void writeTo(Result result, Map<String, String> overrides) {
        Map<String, String> properties = new HashMap<>(outputProperties);
        properties.putAll(overrides);
        write(result, properties);
    }

    private void write(Result result, Map<String, String> properties) {
        try (Destination destination = Destination.of(result, new OutputFormat(properties, recovers))) {
            destination.output().copy(tree, 0, true);
            destination.finish();
        } catch (Fault fault) {
            Location location = new Location(tree.origin().baseUri(), 0, 0);
            throw new SinterException(fault.code(), fault.description(), location, fault.getCause());
        }
    }

    /** Returns the document as XML, without a declaration or indentation. */
    @Override
    public String toString() {
        StringWriter xml = new StringWriter();
        write(new StreamResult(xml), Map.of("method", "xml", "omit-xml-declaration", "yes"));
        return xml.toString();
    }

    Tree tree() {
        return tree;
    }
}
