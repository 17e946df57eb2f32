package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.CollectionMembers;
import dev.sinter.runtime.input.KeptDocuments;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.TextResource;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Records;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** The documents, texts and collections that one run has read. Each is read at most once, so it is stable. */
public final class Documents {
    private final Resources resources;
    private final Forest forest;
    private final Map<String, Tree> byUri = new HashMap<>();

    /** The same by reference and base URI, since resolving a URI takes longer than most uses of a document. */
    private final Map<List<String>, Tree> byRequest = new HashMap<>();

    private final Map<List<String>, String> texts = new HashMap<>();
    private final Map<String, List<String>> collections = new HashMap<>();
    private final @Nullable Tree source;
    private final @Nullable KeptDocuments kept;
    private final Map<String, Documents> ofLibraries = new HashMap<>();
    private @Nullable ResultUris resultUris;

    Documents(Resources resources, Forest forest, @Nullable Tree source, @Nullable KeptDocuments kept) {
        this.kept = kept;
        this.source = source;
        this.resources = resources;
        this.forest = forest;
    }

    /** Those that are stripped by a library package's rules (XSLT 3.0, 4.4.2). */
    Documents under(String spaceRules) {
        return ofLibraries.computeIfAbsent(
                spaceRules,
                rules -> new Documents(resources, new Forest(forest, Tables.spaceRules(rules)), null, null));
    }

    Tree document(String reference, String baseUri) {
        List<String> request = List.of(reference, baseUri);
        Tree document = byRequest.get(request);
        if (document == null) {
            String uri = uriOf(reference, baseUri);
            document = alreadyRead(uri);
            if (document == null) {
                boolean isShipped =
                        !isSource(Resources.uriOf(baseUri)) && !reference.contains(":") && !reference.startsWith("/");
                document = read(reference, baseUri, isShipped ? kept : null);
                byUri.put(uri, document);
            }
            byRequest.put(request, document);
        }
        return document;
    }

    /** Reads anew, and keeps nothing. */
    Tree read(String reference, String baseUri) {
        return read(reference, baseUri, null);
    }

    private Tree read(String reference, String baseUri, @Nullable KeptDocuments earlier) {
        refuseResult(reference, baseUri);
        try {
            Source found = resources.resolve(reference, baseUri, "FODC0002");
            return earlier == null ? resources.parse(found, forest) : earlier.parse(resources, found, forest);
        } catch (SinterException illFormed) {
            throw Fault.of(illFormed);
        }
    }

    void refuseResult(String reference, String baseUri) {
        String uri = uriOf(reference, baseUri);
        if (resultUris != null && resultUris.contains(uri)) {
            throw new Fault("XTDE1500", uri + " is both written and read");
        }
    }

    String text(String reference, String baseUri, String encoding) {
        return texts.computeIfAbsent(
                List.of(uriOf(reference, baseUri), encoding),
                unread -> TextResource.read(resources, reference, baseUri, encoding));
    }

    List<String> collection(String reference, String baseUri) {
        return collections.computeIfAbsent(
                uriOf(reference, baseUri), unlisted -> CollectionMembers.list(resources, reference, baseUri, forest));
    }

    /** Notes that a final result is about to be written (XSLT 3.0, 25.2). */
    void reserveResult(String uri, boolean isPrincipal) {
        if (resultUris == null) {
            resultUris = new ResultUris();
        }
        if (!resultUris.add(uri)) {
            throw new Fault("XTDE1490", (uri.isEmpty() ? "the principal result" : uri) + " is written twice");
        }
        if (!isPrincipal && (byUri.containsKey(uri) || isSource(uri))) {
            throw new Fault("XTDE1500", uri + " is both read and written");
        }
    }

    /** A file that is packed with the stylesheet and its original are one document. */
    private String uriOf(String reference, String baseUri) {
        return resources.unpacked(Resources.absolute(reference, baseUri));
    }

    private boolean isSource(String uri) {
        return source != null && uri.equals(Resources.uriOf(source.origin().documentUri()));
    }

    private @Nullable Tree alreadyRead(String uri) {
        if (source == null || !isSource(uri)) {
            return byUri.get(uri);
        } else if (source.window() == null) {
            return source;
        }
        return Records.whole(source, 0, 0).tree();
    }

    /** The document of {@code xsl:source-document}, or the element that its URI's fragment names. */
    public static Sequence sourceDocument(Run run, String reference, String baseUri) {
        if (reference.contains("\\")) {
            throw new Fault("FODC0005", reference + " is not a URI, since it has a backslash");
        }
        run.streams().refuseIfDemanded("this xsl:source-document cannot stream; 'sinter explain' says why");
        int hash = reference.indexOf('#');
        Tree tree = run.documents().read(hash < 0 ? reference : reference.substring(0, hash), baseUri);
        int node = hash < 0 ? 0 : tree.elementWithId(reference.substring(hash + 1));
        if (node == Tree.NO_NODE) {
            throw new Fault("FODC0002", "no element has the ID that " + reference + " names");
        }
        return new Node(tree, node);
    }
}
