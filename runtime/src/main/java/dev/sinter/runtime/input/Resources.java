package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import java.net.URI;
import javax.xml.transform.Source;
import org.xml.sax.ext.DefaultHandler2;

/** Finds and reads what a stylesheet or a caller names. Immutable. */
@SuppressWarnings("DoNotCallSuggester")
public final class Resources {
    /** The default policy, and no resolver. */
    public static Resources standard() {
        return new Resources();
    }

    /** A reference made absolute against a base URI, which is empty if there is none. */
    public static String absolute(String reference, String baseUri) {
        return baseUri.isEmpty()
                ? reference
                : reference.isEmpty()
                        ? baseUri
                        : URI.create(baseUri).resolve(reference).toString();
    }

    /**
     * The resource that a stylesheet names.
     *
     * @throws Fault with the given code if there is none, or with {@link Fault#REFUSED}
     */
    public Source resolve(String reference, String baseUri, String code) {
        throw Fault.notImplemented("reading " + reference);
    }

    /**
     * Reads a document into a tree of the forest.
     *
     * @throws SinterException FODC0002, at its place in the document, if that is missing or ill-formed
     */
    public Tree parse(Source source, Forest forest) {
        throw Fault.notImplemented("reading " + source.getSystemId());
    }

    /**
     * Reads a stylesheet module as namespace-aware SAX events, with a locator and lexical events.
     *
     * @throws SinterException XTSE0165, at its place in the module, if that is missing or ill-formed
     */
    public void parseModule(Source source, DefaultHandler2 handler) {
        throw Fault.notImplemented("reading " + source.getSystemId());
    }
}
