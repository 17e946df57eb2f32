package dev.sinter.runtime.input;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.StreamedDocument;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeStorage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Finds and reads what a stylesheet or a caller names. Immutable. */
public final class Resources {
    /** Takes what went wrong without stopping the reading, such as a DTD that was skipped. */
    public interface Warnings {
        void warning(SinterException warning);
    }

    private static final Resources STANDARD = new Resources(AccessPolicy.STANDARD, null, null, null, null);

    private final AccessPolicy policy;
    private final @Nullable URIResolver resolver;
    private final @Nullable Warnings warnings;
    private final @Nullable PackedFiles packed;
    private final @Nullable Witness witness;

    private Resources(
            AccessPolicy policy,
            @Nullable URIResolver resolver,
            @Nullable Warnings warnings,
            @Nullable PackedFiles packed,
            @Nullable Witness witness) {
        this.packed = packed;
        this.witness = witness;
        this.policy = policy;
        this.resolver = resolver;
        this.warnings = warnings;
    }

    /** The default policy, no resolver, and warnings on the standard error stream. */
    public static Resources standard() {
        return STANDARD;
    }

    public Resources withPolicy(AccessPolicy newPolicy) {
        return new Resources(newPolicy, resolver, warnings, packed, witness);
    }

    /** The resolver is asked first for all that a stylesheet names; if it is an {@code EntityResolver} too, for DTDs and entities. */
    public Resources withResolver(@Nullable URIResolver newResolver) {
        return new Resources(policy, newResolver, warnings, packed, witness);
    }

    /** Null stands for the standard error stream. */
    public Resources withWarnings(@Nullable Warnings newWarnings) {
        return new Resources(policy, resolver, newWarnings, packed, witness);
    }

    /** Packed files are part of their stylesheet, so no policy keeps it from them. */
    public Resources withPacked(@Nullable PackedFiles newPacked) {
        return newPacked == packed ? this : new Resources(policy, resolver, warnings, newPacked, witness);
    }

    public Resources withWitness(Witness newWitness) {
        return new Resources(policy, resolver, warnings, packed, newWitness);
    }

    /** For a text that has only borrowed a stylesheet's base URI, and so has no folder of its own to read entities from. */
    public Resources forStrangers() {
        return withPacked(null)
                .withPolicy(new AccessPolicy(
                        policy.stylesheetProtocols(), Objects.requireNonNullElse(policy.dtdProtocols(), "")));
    }

    /** An absolute URI by which a precompiled stylesheet knows a file, as all others know it. */
    public String unpacked(String uri) {
        return packed == null ? uri : packed.unpacked(uri);
    }

    Collection<String> packedUris() {
        // Files that kept their own URIs are only a part of their folders.
        return packed == null
                ? List.of()
                : packed.uris().stream()
                        .filter(uri -> uri.startsWith(PackedFiles.SCHEME))
                        .toList();
    }

    public AccessPolicy policy() {
        return policy;
    }

    public void warn(SinterException warning) {
        if (warnings != null) {
            warnings.warning(warning);
        } else {
            System.err.println(warning.location() + ": warning " + warning.getMessage());
        }
    }

    /** A reference made absolute against a base URI, which is empty if there is none. */
    public static String absolute(String reference, String baseUri) {
        return Uris.resolve(reference, baseUri);
    }

    /** As {@link #absolute}, for a URI that a stylesheet will see, and that need not tell one file from another. */
    public static String absoluteAsWritten(String reference, String baseUri) {
        return Uris.spelledLike(Uris.hasScheme(reference) ? reference : baseUri, absolute(reference, baseUri));
    }

    /** The absolute URI of a source, whose system identifier may be a file name; empty if it has none. */
    public static String uriOf(Source source) {
        return Uris.ofSystemId(source.getSystemId());
    }

    /** The same, of a system identifier. */
    public static String uriOf(@Nullable String systemId) {
        return Uris.ofSystemId(systemId);
    }

    /** The file that a system identifier names, or null if it names something else. */
    public static @Nullable File localFile(String systemId) {
        String uri = Uris.ofSystemId(systemId);
        try {
            return uri.startsWith("file:") && !Fetcher.namesHost(uri) ? Fetcher.file(uri) : null;
        } catch (IOException malformed) {
            return null;
        }
    }

    /**
     * The resource that a stylesheet names. Without a base URI, a reference is relative to the working directory.
     *
     * @throws Fault with the given code if there is none, or with {@link Fault#REFUSED}
     */
    public Source resolve(String reference, String baseUri, String code) {
        if (witness == null) {
            return find(unpacked(reference), unpacked(baseUri), code);
        }
        try {
            return witness.resolved(reference, baseUri, find(reference, baseUri, code));
        } catch (Fault missing) {
            witness.missed(reference, baseUri);
            throw missing;
        }
    }

    private Source find(String reference, String baseUri, String code) {
        boolean lacksBase = baseUri.isEmpty() && !Uris.hasScheme(reference);
        String uri = absolute(reference, lacksBase ? Uris.ofSystemId("./") : baseUri);
        Source supplied = askResolver(reference, baseUri, code);
        if (supplied != null) {
            return supplied.getSystemId() == null ? Reading.named(supplied, uri) : supplied;
        }
        if (packed != null) {
            // The working directory may have been another when the file was packed.
            String written = packed.target(absolute(reference, baseUri));
            uri = packed.covers(written) ? written : packed.target(uri);
        }
        uri = locate(null, uri);
        String refusal = isPacked(uri) ? null : policy.refusalOfResource(uri);
        if (refusal != null) {
            throw new Fault(Fault.REFUSED, advised(uri, refusal));
        }
        try {
            return new StreamSource(new ByteArrayInputStream(read(uri)), uri);
        } catch (IOException failure) {
            String message = lacksBase
                    ? "cannot find '" + reference
                            + "', because what refers to it has no system id to resolve it against"
                    : Fetcher.failure(uri, failure);
            throw new Fault(code, message, failure);
        }
    }

    @Nullable
    Finder finder() {
        return resolver instanceof Finder finder ? finder : null;
    }

    /** Where to read what is at an absolute URI. */
    String locate(@Nullable String publicId, String uri) {
        return resolver instanceof Finder finder && !isPacked(uri) ? finder.locate(publicId, uri) : uri;
    }

    /** A refusal, in the words of the finder if there is one. */
    String advised(String uri, String refusal) {
        return resolver instanceof Finder finder ? finder.refusal(uri) : refusal;
    }

    /** Whether a document may be changed as it is read, as by XInclude. */
    boolean expands() {
        return resolver instanceof Finder;
    }

    private Source expand(Source source) {
        return resolver instanceof Finder finder ? finder.expand(source) : source;
    }

    private boolean isPacked(String uri) {
        return packed != null && packed.covers(uri);
    }

    private byte[] read(String uri) throws IOException {
        return packed != null && isPacked(uri) ? packed.read(uri) : Fetcher.read(uri);
    }

    /** An entity that is packed with a document, or null if it is not. */
    @Nullable
    FileCopy packedEntity(String uri, String documentUri) throws IOException {
        String target = packed != null && isPacked(documentUri) ? packed.target(uri) : null;
        return target != null && isPacked(target) ? new FileCopy(target, read(target)) : null;
    }

    void noteEntity(String uri, FileCopy entity) {
        if (witness != null) {
            witness.entity(uri, entity);
        }
    }

    @Nullable
    URIResolver resolver() {
        return resolver;
    }

    /** A DTD or an entity as a stylesheet module would read it, or null if it could not. */
    public @Nullable FileCopy entityOfModule(String uri) {
        try {
            return new Entities(this, "", true).read(null, uri);
        } catch (IOException | SAXException | SinterException unreadable) {
            return null;
        }
    }

    private @Nullable Source askResolver(String reference, String baseUri, String code) {
        try {
            return resolver == null ? null : resolver.resolve(reference, baseUri.isEmpty() ? null : baseUri);
        } catch (TransformerException failure) {
            throw new Fault(code, "cannot resolve '" + reference + "': " + failure.getMessage(), failure);
        }
    }

    /**
     * Reads a document into a tree of the forest.
     *
     * @throws SinterException FODC0002, at its place in the document, if that is missing or ill-formed
     */
    public Tree parse(Source source, Forest forest) {
        return parse(source, forest, null);
    }

    /** The same, in lent storage if there is any. */
    public Tree parse(Source source, Forest forest, @Nullable TreeStorage storage) {
        return new Reading(this, expand(source), false).toTree(forest, storage);
    }

    /** Decides how a large source is read. */
    public interface LargeSources {
        boolean mustStream();

        /** The tree to run on. The document must be closed in the end. */
        Tree read(StreamedDocument document);
    }

    /** As {@link #parse}, but a large text is not read here. */
    public Tree parseUnlessLarge(Source source, Forest forest, @Nullable TreeStorage storage, LargeSources large) {
        Reading reading = new Reading(this, expand(source), false);
        if (large.mustStream() && !reading.isText()) {
            throw new Fault(
                    Fault.UNSTREAMABLE, "only text can be streamed, not a tree or the events of another parser");
        }
        return reading.toTreeUnlessLarge(forest, storage, large);
    }

    /** As {@link #resolve}, but a local file that no resolver supplies is not read yet. */
    public Source resolveUnread(String reference, String baseUri, String code) {
        String uri = absolute(reference, baseUri);
        File file = resolver == null || resolver instanceof Finder ? localFile(locate(null, uri)) : null;
        boolean isPlain = file != null
                && file.isFile()
                && witness == null
                && !isPacked(uri)
                && policy.refusalOfResource(file.toURI().toString()) == null;
        return isPlain ? new StreamSource(locate(null, uri)) : resolve(reference, baseUri, code);
    }

    /**
     * Reads a stylesheet module as namespace-aware SAX events, with a locator and lexical events.
     *
     * @throws SinterException XTSE0165, at its place in the module, if that is missing or ill-formed
     */
    public void parseModule(Source source, DefaultHandler2 handler) {
        parseModule(source, handler, false);
    }

    /** The same; but if a tree is welcome, a text without a DTD that the scanner takes comes back as that, with no events. */
    public @Nullable Tree parseModule(Source source, DefaultHandler2 handler, boolean takesTree) {
        return new Reading(this, expand(source), true).toTreeOrEvents(handler, takesTree);
    }

    /**
     * Reads a document for a copy. One that a tree holds without loss may be returned as a tree. Otherwise the result is
     * null, and the handler has had namespace-aware events.
     */
    public @Nullable Tree parsePlainOrReport(Source source, DefaultHandler2 handler) {
        return new Reading(this, source, false).toPlainTreeOrEvents(handler);
    }
}
